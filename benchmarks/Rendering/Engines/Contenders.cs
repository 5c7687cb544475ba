using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace ViewEngine.Benchmarks.Engines;

internal delegate ValueTask Render(Sink output);

/// <summary>Each engine's way to render each page, by the page's name. An engine may leave pages out.</summary>
internal static class Contenders
{
    /// <summary>What the peers encode with. The default encoder would make them escape all that is not Latin.</summary>
    public static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public static readonly Fortune[] Table = Data.Table();
    public static readonly Product[] Catalogue = Data.Catalogue();
    public static readonly OrderList Orders = Data.Orders();
    public static readonly CityGuide Guide = Data.Guide();

    public static IReadOnlyDictionary<string, Dictionary<string, Render>> All { get; } = new Dictionary<string, Dictionary<string, Render>>
    {
        ["RazorSlices"] = SlicePages.Create(),
        ["BuildTime"] = ViewEnginePages.AtBuildTime(),
        ["RunTime"] = ViewEnginePages.AtRunTime(),
        ["HandWritten"] = HandWrittenPages.Create(),
        ["Handlebars"] = HandlebarsPages.Create(),
        ["Fluid"] = FluidPages.Create(),
        ["StockMvc"] = MvcPages.Create(withViewEngine: false),
        ["ViewEngineMvc"] = MvcPages.Create(withViewEngine: true),
    };
}
