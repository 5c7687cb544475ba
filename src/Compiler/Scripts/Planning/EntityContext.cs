using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Somewhere in HTML, at no one known position. A value gets entities, which is all that stock Razor gives it, and
/// which read back exactly in text and in any quoted attribute.
/// </summary>
internal sealed record EntityContext(EncoderId Encoder) : Context
{
    public static EntityContext Anywhere { get; } = new(EncoderId.TextInHtml);

    /// <summary>For a string that is also used in code, a selector or an unquoted attribute.</summary>
    public static EntityContext Shared { get; } = new(EncoderId.SharedTextInHtml);

    public override Place Place => LayerKind.HtmlText;

    public override Context Next(char character, Reader reader) => this;

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => new(Encoder, this);
}
