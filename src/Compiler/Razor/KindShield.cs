using System.Text.RegularExpressions;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Works around Razor 6 reading every template as HTML. It takes the <c>&lt;link&gt;</c> of an RSS feed for a void
/// element, so that its end tag is an error in a code block, and the <c>a &lt;b</c> of a script for the start of a tag.
/// One character of each such construct is hidden from it, and <see cref="Shield.Restore"/> brings that back.
/// </summary>
internal static class KindShield
{
    // In these patterns, the group named "hide" captures the characters to hide.
    private const string DirectiveLine = @"^[ \t]*@(?:model|inject|inherits|implements|attribute|using)[ \t]+[^(\n].*";

    // These are void or raw text in HTML, and ordinary in XML.
    private const string SpecialElementTag =
        @"</?(?=(?:area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr|script)[\s/>])"
        + @"\w(?<hide>\w)";

    // Razor drops the '!' of <!ENTITY, which it takes for a tag that opts out of tag helpers.
    private const string Declaration = "<(?<hide>!)(?!doctype)[a-z]";

    // SVG has a <text> of its own. Razor's has no attributes.
    private const string SvgText = @"<t(?<hide>e)xt\s(?:[^>]*/>|(?s:.*?)</t(?<hide>e)xt\s*>)";

    /// <summary>Every '&lt;' but those that Razor needs: in its directives' types and in its own text tags.</summary>
    private static readonly Regex WithoutMarkup = new($"{DirectiveLine}|</?text>|(?<hide><)", RegexOptions.Multiline);

    private static readonly Regex InXml = new(
        $"{SpecialElementTag}|{Declaration}|{SvgText}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static TemplateSource Hide(TemplateSource template, TemplateKind kind, StandIns standIns)
    {
        var markup = OutputLanguages.Of(kind).Markup;
        if (markup == MarkupSyntax.Html)
        {
            return template;
        }

        var misread = markup == MarkupSyntax.None ? WithoutMarkup : InXml;
        var positions = misread.Matches(template.Text)
            .Cast<Match>()
            .SelectMany(match => match.Groups["hide"].Captures.Cast<Capture>())
            .Select(capture => capture.Index);
        char[] text = template.Text.ToCharArray();
        foreach (int position in positions)
        {
            text[position] = standIns.For(text[position]);
        }

        return template with { Text = new string(text) };
    }
}
