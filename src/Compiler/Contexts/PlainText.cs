namespace ViewEngine.Compiler.Contexts;

/// <summary>The one context of a text template, in which no character has a meaning.</summary>
internal sealed record PlainText : Context
{
    public static readonly PlainText Start = new();

    public override bool IsPlainText => true;

    public override string Description => "plain text";

    public override Context Next(char character, Reader reader) => this;

    public override Placement Place(Surroundings surroundings, Reader reader) => new("PlainText", this);
}
