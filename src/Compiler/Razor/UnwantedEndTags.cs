using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// A tag helper that takes no end tag may be given one: <c>&lt;partial name="_Row"&gt;&lt;/partial&gt;</c>. The SDK
/// leaves it out, and Razor 6 writes it as text.
/// </summary>
internal static class UnwantedEndTags
{
    /// <param name="document">The tree, with tag helpers.</param>
    /// <param name="root">The syntax of the same text.</param>
    public static void Remove(DocumentIntermediateNode document, RazorNode root)
    {
        List<TextSpan> endTags =
        [
            .. document.FindDescendantNodes<TagHelperIntermediateNode>()
                .Where(tagHelper => tagHelper.TagMode == TagMode.StartTagOnly)
                .Select(tagHelper => EndTagOf(tagHelper, root))
                .OfType<TextSpan>(),
        ];
        if (endTags.Count == 0)
        {
            return;
        }

        foreach (var token in document.FindDescendantNodes<IntermediateToken>())
        {
            if (token is { IsHtml: true, Source: { } span } && endTags.Exists(tag => tag.Contains(span.AbsoluteIndex)))
            {
                token.Content = "";
            }
        }
    }

    private static TextSpan? EndTagOf(TagHelperIntermediateNode tagHelper, RazorNode root)
    {
        int start = tagHelper.Source?.AbsoluteIndex ?? 0;
        var startTag = root.PathTo(start).LastOrDefault(node => node.Kind == RazorKind.MarkupStartTag);
        return startTag?.Parent?.Children.Last() is { Kind: RazorKind.MarkupEndTag } endTag
            ? TextSpan.FromBounds(endTag.Start, endTag.End)
            : null;
    }
}
