using System.Text;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Markdown;
using ViewEngine.Compiler.Contexts.Xml;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Emit;

/// <summary>The static <c>OutputSite</c> fields of a template's class.</summary>
internal sealed class SiteFields(CompilerOptions options)
{
    private const string Services = "global::ViewEngine.CompilerServices";

    private readonly Dictionary<string, string> _names = [];

    /// <summary>Whether the value is an expression of a script or of JSON.</summary>
    public static bool IsScriptValue(Placement? placement) => placement?.FirstEncoder.WritesScriptValue() == true;

    public static bool IsInScriptString(Placement? placement) =>
        placement?.Encoders.Any(encoder => encoder.Id.WritesInScriptString()) == true;

    /// <returns>The name of the field.</returns>
    public string Add(SourcePosition position, Placement placement, string? after, ExpressionFacts? facts = null)
    {
        var first = placement.FirstEncoder;
        string[] special = [.. options.UrlAttributes.Concat(options.ScriptAttributes).Select(name => CSharpText.Quote(name.ToLowerInvariant()))];
        string?[] traits =
        [
            facts is { IsUrlEncoded: true } && first.WritesInUrl() ? "UrlEncoded" : null,
            facts is { Stringified: not null } && IsScriptValue(placement) ? "Stringified" : null,
            facts is { IsJson: true } && IsScriptValue(placement) ? "Json" : null,
            placement.AfterOperator ? "AfterOperator" : null,
        ];
        var (element, attribute) = NamesAround(placement.After);
        string?[] properties =
        [
            Array.Exists(traits, trait => trait is not null) ? $"Traits = {string.Join(" | ", traits.OfType<string>().Select(name => $"{Services}.SiteTraits.{name}"))}" : null,
            placement.Before is "" ? null : $"Before = {CSharpText.Quote(placement.Before)}",
            (placement.ReleasesAtOnce ? "" : after) is { } known ? $"After = {CSharpText.Quote(known)}" : null,
            element is "" or Tag.DynamicName ? null : $"Element = {CSharpText.Quote(element)}",
            attribute is "" ? null : $"Attribute = {CSharpText.Quote(attribute)}",
            first == EncoderId.AttributeNamesInHtmlTag && special.Length > 0 ? $"SpecialAttributes = new[] {{ {string.Join(", ", special)} }}" : null,
        ];
        string filler = placement.WhenEmpty is { } text ? $", {CSharpText.Quote(text)}" : "";
        string initializer = string.Join(", ", properties.OfType<string>()) is { Length: > 0 } list ? $" {{ {list} }}" : "";
        string creation = $"new({CSharpText.Quote(position.Path)}, {position.Line}, {position.Column}, \"{string.Join(" ", placement.Encoders)}\"{filler}){initializer}";
        return _names.TryGetValue(creation, out string? name) ? name : _names[creation] = $"__site{_names.Count}";
    }

    public string Declare()
    {
        var code = new StringBuilder();
        foreach (var pair in _names)
        {
            code.Append($"private static readonly {Services}.OutputSite {pair.Value} = {pair.Key};\n");
        }

        return code.ToString();
    }

    /// <summary>What policy rules can ask about. In a nested document, these are the outer element and attribute.</summary>
    private static (string Element, string Attribute) NamesAround(Context context) => context switch
    {
        HtmlAttributeValue value => (value.Tag.Name, value.Attribute),
        HtmlTag tag => (tag.Tag.Name, ""),
        HtmlRawText text => (text.Element, ""),
        SvgCode code => (code.Element, ""),
        HtmlCharacterData { Code: { } code } => (code.Element, ""),
        HtmlNoScript noScript => NamesAround(noScript.Inner),
        XmlAttributeValue value => (value.Owner.Tag.Name, value.Owner.Attribute ?? ""),
        XmlText { Code: { } code } => (code is Contexts.Style.StyleContext ? "style" : "script", ""),
        XmlMarkup markup => NamesAround(markup.Outer),
        MarkdownHtml html => NamesAround(html.Html),
        _ => ("", ""),
    };
}
