using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using ViewEngine.Escaping;

namespace ViewEngine.Media;

/// <summary>The renderer that <see cref="MarkdownRenderer.Find"/> looks for by this name.</summary>
internal sealed class MarkdigRenderer : MarkdownRenderer
{
    private static readonly MarkdownPipeline ForValues = GitHubFlavour().DisableHtml().Build();
    private static readonly MarkdownPipeline ForTemplates = GitHubFlavour().UsePreciseSourceLocation().Build();

    public override string RenderValue(string markdown, LinkJudge links) => ToHtml(Markdig.Markdown.Parse(markdown, ForValues), ForValues, links);

    public override string RenderTemplate(ChunkBuffer markdown, LinkJudge links)
    {
        var document = Markdig.Markdown.Parse(markdown.ToString(), ForTemplates);
        CheckCode(document, markdown, links);
        return ToHtml(document, ForTemplates, links);
    }

    // Not the advanced set: its generic attributes would let the text add handlers to any element.
    private static MarkdownPipelineBuilder GitHubFlavour() =>
        new MarkdownPipelineBuilder().UsePipeTables(new() { UseGfmRules = true }).UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UseTaskLists().UseAutoLinks();

    private static string ToHtml(MarkdownDocument document, MarkdownPipeline pipeline, LinkJudge links)
    {
        foreach (var node in document.Descendants())
        {
            switch (node)
            {
                case LinkInline { Url: { } url } link:
                    link.Url = links.Judge(url, link.IsImage);
                    break;
                case AutolinkInline { IsEmail: false } link:
                    link.Url = links.Judge(link.Url, isImage: false);
                    break;
            }
        }

        return document.ToHtml(pipeline);
    }

    /// <summary>Values in code are not escaped, so the parser must agree with the compiler that they are in code.</summary>
    private static void CheckCode(MarkdownDocument document, ChunkBuffer markdown, LinkJudge links)
    {
        var code = document.Descendants().Where(node => node is CodeBlock or CodeInline).Select(node => node.Span).OrderBy(span => span.Start).ToList();
        int start = 0, next = 0;
        foreach (var (text, state) in markdown.GetChunks())
        {
            var visible = text.AsSpan().Trim(" \t\r\n>");
            if (MarkdownCodeEncoders.IsCode(state.Last) && !visible.IsEmpty)
            {
                int first = start + text.AsSpan().IndexOfAnyExcept(" \t\r\n>"), last = first + visible.Length - 1;
                while (next < code.Count && code[next].End < first)
                {
                    next++;
                }

                if (next == code.Count || code[next].Start > first || code[next].End < last)
                {
                    throw links.Error(
                        Shared.DiagnosticCodes.TwoReadings,
                        "A value was written as code, and the Markdown around it makes it something else. Put blank lines around the code block, and write partials at the start of a line.");
                }
            }

            start += text.Length;
        }
    }
}
