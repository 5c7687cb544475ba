using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Adds the attribute of a scoped style sheet to the elements that the .NET 10 SDK adds it to. Razor 6's own pass also
/// skips every name that merely contains an excluded one, such as <c>header</c>.
/// </summary>
internal static class CssScope
{
    private static readonly HashSet<string> Excluded =
        new(["base", "head", "html", "link", "meta", "script", "style", "title"], StringComparer.OrdinalIgnoreCase);

    public static void Apply(DocumentIntermediateNode document, string scope)
    {
        string previous = "";
        var texts = scope is "" ? [] : document.FindDescendantNodes<HtmlContentIntermediateNode>();
        foreach (var token in texts.SelectMany(node => node.Children.OfType<IntermediateToken>()))
        {
            // An element that opts out of tag helpers, as <!p> does, has its bracket in a token of its own.
            string name = (previous, token.Content) switch
            {
                (_, ['<', ..]) => token.Content.Substring(1),
                ("<", _) => token.Content,
                _ => "",
            };
            previous = token.Content;
            if (name is [not ('/' or '!'), ..] && !Excluded.Contains(name))
            {
                token.Content += " " + scope;
            }
        }
    }
}
