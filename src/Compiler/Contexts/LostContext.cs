namespace ViewEngine.Compiler.Contexts;

/// <summary>A place that cannot be decided. The author's text passes, and a value is refused, until the container ends.</summary>
internal sealed record LostContext(string Code, string Message) : Context
{
    /// <summary>Whether an earlier value has been refused for this, so that later ones need no message of their own.</summary>
    public bool IsReported { get; init; }

    public override string Description => "unknown";

    public override Context Next(char character, Reader reader) => this;

    public override Placement Place(Surroundings surroundings, Reader reader) =>
        IsReported ? new("Nowhere", this) : Placement.Refuse(Code, Message);
}
