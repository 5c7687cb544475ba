namespace ViewEngine.Scaffolding;

/// <summary>The scaffolds that display a property.</summary>
public enum DisplayType
{
    /// <summary>All four.</summary>
    Everywhere,

    /// <summary>None.</summary>
    Nowhere,

    /// <summary><c>create</c> and <c>edit</c>.</summary>
    InputOnly,

    /// <summary><c>index</c> and <c>show</c>.</summary>
    OutputOnly,
}
