using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>
/// A place that cannot be decided. Until the container around it ends, the author's text passes and a value is refused.
/// </summary>
internal sealed record LostContext(string Code, string Message) : Context
{
    /// <summary>Whether an earlier value was refused for this, so that later ones need no message.</summary>
    public bool IsReported { get; init; }

    public override Place Place => LayerKind.Unknown;

    public override Context Next(char character, Reader reader) => this;

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) =>
        IsReported ? new(EncoderId.Nowhere, this) : Placement.Refuse(Code, Message);
}
