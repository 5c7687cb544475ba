namespace ViewEngine.Scaffolding;

/// <summary>Says which scaffolds display a property. It wins over every other attribute.</summary>
/// <param name="type">The scaffolds.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class DisplayedAttribute(DisplayType type) : Attribute
{
    /// <summary>The scaffolds that display the property.</summary>
    public DisplayType Type { get; } = type;
}
