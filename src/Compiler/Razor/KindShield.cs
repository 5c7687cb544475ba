using System.Text.RegularExpressions;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Razor;

/// <summary>Keeps Razor from reading HTML into the other kinds. <see cref="Shield.Restore"/> undoes it.</summary>
internal static class KindShield
{
    // Razor needs its own <text> tags, and the type arguments of its directives.
    private static readonly Regex Brackets = new(@"^[ \t]*@(?:model|inject|inherits|implements|attribute|using)[ \t]+[^(\n].*|</?text>|(?<hide><)", RegexOptions.Multiline);

    // Elements that are void or raw text in HTML are ordinary in XML, and SVG has a <text> of its own.
    // Razor also drops the '!' of '<!ENTITY', which it takes for a tag that opts out of tag helpers.
    private static readonly Regex HtmlElements = new(
        @"</?(?=(?:area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr|script)[\s/>])\w(?<hide>\w)"
        + @"|<(?<hide>!)(?!doctype)[a-z]|<t(?<hide>e)xt\s(?:[^>]*/>|(?s:.*?)</t(?<hide>e)xt>)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static TemplateSource Hide(TemplateSource template, TemplateKind kind, Shield shield)
    {
        var markup = OutputLanguages.Of(kind).Markup;
        if (markup == MarkupSyntax.Html)
        {
            return template;
        }

        char[] text = template.Text.ToCharArray();
        foreach (Match match in (markup == MarkupSyntax.None ? Brackets : HtmlElements).Matches(template.Text))
        {
            foreach (Capture capture in match.Groups["hide"].Captures)
            {
                text[capture.Index] = text[capture.Index] < 128 ? shield.Hide(text[capture.Index]) : text[capture.Index];
            }
        }

        return template with { Text = new(text) };
    }
}
