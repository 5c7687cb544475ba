using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>The one context of a text template, in which no character has a meaning.</summary>
internal sealed record PlainText : Context
{
    public static readonly PlainText Start = new();

    public override bool IsTopLevelText => true;

    public override Place Place => Layer.Named("plain text");

    public override Context Next(char character, Reader reader) => this;

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => new(EncoderId.PlainText, this);
}
