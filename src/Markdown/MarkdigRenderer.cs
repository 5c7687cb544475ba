using System.Globalization;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Renderers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Media;

/// <summary>The renderer that <see cref="MarkdownRenderer.Find"/> looks for by this name.</summary>
internal sealed class MarkdigRenderer : MarkdownRenderer
{
    // What a value in a code block may start and end with that is not code: indentation, and the marks of a quote.
    private const string Margin = " \t\r\n>";

    private static readonly MarkdownPipeline ForValues = GitHubFlavour().DisableHtml().Build();
    private static readonly MarkdownPipeline ForTemplates = GitHubFlavour().UsePreciseSourceLocation().Build();

    public override string RenderValue(string markdown, LinkJudge links)
    {
        if (Attempt(() => Markdig.Markdown.Parse(markdown, ForValues)) is not { } document)
        {
            return AsParagraph(markdown);
        }

        return ToHtml(document, ForValues, links) ?? AsParagraph(markdown);
    }

    public override string RenderTemplate(ChunkBuffer markdown, LinkJudge links)
    {
        var document = Attempt(() => Markdig.Markdown.Parse(markdown.ToString(), ForTemplates)) ?? throw TooDeep(links);
        CheckCode(document, markdown, links);
        return ToHtml(document, ForTemplates, links) ?? throw TooDeep(links);
    }

    /// <returns>Null if Markdig gives up, as it does on quotes, lists or emphasis that nest too deeply.</returns>
    private static T? Attempt<T>(Func<T> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return null;
        }
    }

    // Whoever wrote the text must not be able to make the page fail.
    private static string AsParagraph(string text) =>
        $"<p>{HtmlEncoders.Entities.Escape(text.ReplaceLineEndings("\n")).Replace("\n", "<br />\n")}</p>\n";

    private static Exception TooDeep(LinkJudge links) => links.Error(
        DiagnosticCodes.Limit,
        "The Markdown nests too deeply to be rendered as HTML. Use fewer levels of quotes, lists and emphasis.");

    // Not the advanced set: its generic attributes would let the text add handlers to any element.
    private static MarkdownPipelineBuilder GitHubFlavour() => new MarkdownPipelineBuilder()
        .UsePipeTables(new() { UseGfmRules = true })
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseTaskLists()
        .UseAutoLinks();

    private static string? ToHtml(MarkdownDocument document, MarkdownPipeline pipeline, LinkJudge links)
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

        // Not the pipeline's own renderer: that is used again, and one that has thrown drops the tags of later texts.
        using var html = new StringWriter(CultureInfo.InvariantCulture);
        var renderer = new HtmlRenderer(html);
        pipeline.Setup(renderer);
        return Attempt(() => renderer.Render(document)) is null ? null : html.ToString();
    }

    /// <summary>
    /// Values in code are not escaped, so the parser must agree with the compiler that they are in code.
    /// </summary>
    private static void CheckCode(MarkdownDocument document, ChunkBuffer markdown, LinkJudge links)
    {
        var codeSpans = new Queue<SourceSpan>(document.Descendants()
            .Where(node => node is CodeBlock or CodeInline)
            .Select(node => node.Span)
            .OrderBy(span => span.Start));
        int start = 0;
        foreach (var (text, state) in markdown.GetChunks())
        {
            if (state.Last?.Id == EncoderId.TextInMarkdownCode && text.AsSpan().ContainsAnyExcept(Margin))
            {
                int first = start + text.AsSpan().IndexOfAnyExcept(Margin);
                int last = start + text.AsSpan().LastIndexOfAnyExcept(Margin);
                while (codeSpans.Count > 0 && codeSpans.Peek().End < first)
                {
                    codeSpans.Dequeue();
                }

                if (!codeSpans.TryPeek(out var code) || code.Start > first || code.End < last)
                {
                    throw links.Error(
                        DiagnosticCodes.TwoReadings,
                        "A value was written as code, and the Markdown around it makes it something else. "
                        + "Put blank lines around the code block, and write partials at the start of a line.");
                }
            }

            start += text.Length;
        }
    }
}
