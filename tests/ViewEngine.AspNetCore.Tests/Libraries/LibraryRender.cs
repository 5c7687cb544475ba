using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>What a template gave for one of <see cref="LibraryBrowser.Values"/>.</summary>
internal sealed record LibraryRender(string Value, bool StockCompatible, string BackEnd, string Html)
{
    /// <returns>By template, its renders with each value, each back end, and the option on and off.</returns>
    public static async Task<ILookup<string, LibraryRender>> OfAllAsync(IReadOnlyList<string> templates)
    {
        var named = templates.Distinct().Select((template, index) => (Name: $"Page{index}", Template: template)).ToList();
        await using var backEnds = await BackEnds<CaseModel>.CompileAsync(named);
        List<(string Template, LibraryRender Render)> renders = [];
        foreach (var (name, template) in named)
        {
            foreach (var (value, stockCompatible) in from value in LibraryBrowser.Values from choice in (bool[])[false, true] select (value, choice))
            {
                var pages = await backEnds.RenderAsync(name, new(value), stockCompatible);
                renders.AddRange(pages.Select(page => (template, new LibraryRender(value, stockCompatible, page.BackEnd, page.Html))));
            }
        }

        return renders.ToLookup(each => each.Template, each => each.Render);
    }
}
