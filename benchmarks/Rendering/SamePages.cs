using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using ViewEngine.Benchmarks.Engines;
using ViewEngine.Benchmarks.Load;

namespace ViewEngine.Benchmarks;

/// <summary>Makes sure that the engines do the same work before they are timed.</summary>
internal static class SamePages
{
    public static async Task CheckAsync(Sink output)
    {
        await CheckAsync(Contenders.All["RazorSlices"], Contenders.All, output);
        await CheckAsync(Pipeline.Stock, new Dictionary<string, Dictionary<string, Render>> { ["ViewEngineMvc"] = Pipeline.Ours }, output);
    }

    private static async Task CheckAsync(Dictionary<string, Render> references, IReadOnlyDictionary<string, Dictionary<string, Render>> engines, Sink output)
    {
        foreach (var (page, reference) in references)
        {
            string expected = await DescribeAsync(reference, output);
            foreach (var (engine, pages) in engines)
            {
                if (pages.TryGetValue(page, out var render) && await DescribeAsync(render, output) is var actual && actual != expected)
                {
                    int index = actual.AsSpan().CommonPrefixLength(expected);
                    throw new InvalidOperationException($"{engine} gives another DOM for {page}: '{Excerpt(actual, index)}' for '{Excerpt(expected, index)}'.");
                }
            }
        }
    }

    private static string Excerpt(string text, int index) => text[Math.Max(index - 40, 0)..Math.Min(index + 40, text.Length)];

    private static async Task<string> DescribeAsync(Render render, Sink output)
    {
        await render(output.Reset());
        return Describe(new HtmlParser().ParseDocument(Encoding.UTF8.GetString(output.Written)).DocumentElement);
    }

    // The peers leave a space in a link for the browser to encode.
    private static string Describe(INode node) => node is IElement element
        ? $"<{element.LocalName}{string.Concat(element.Attributes.Select(each => $" {each.Name}={(each.Name == "href" ? each.Value.Replace(" ", "%20") : each.Value)}"))}>"
            + $"{string.Concat(element.ChildNodes.Select(Describe))}</>"
        : string.Join(' ', node.TextContent.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
