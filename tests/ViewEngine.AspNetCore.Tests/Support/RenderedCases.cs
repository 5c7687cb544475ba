using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>The shared escaping cases through the MVC back end, compiled and rendered once for all the tests that read them.</summary>
internal static class RenderedCases
{
    private const string CSharpError = "VE0002";
    private const string Imports = "@model ViewEngine.Tests.Shared.CaseModel\n@using ViewEngine\n@using Microsoft.AspNetCore.Html\n";
    private const string AnyElement = "@addTagHelper ViewEngine.AspNetCore.Tests.AnyElement.*, ViewEngine.AspNetCore.Tests";

    // What MVC does differently, as it does under stock Razor.
    private static readonly string[] NotInMvc =
    [
        // RenderBody gives its content once.
        "body-in-four-places",

        // A delegate runs when the page is sent, outside the view's 'try'.
        "catch-of-a-failed-delegate",

        // MVC's buffers do not say whether a leading line end is the author's or a value's.
        "delegate-first-in-pre",
    ];

    private static readonly string[] NotOnTagHelpers =
    [
        // Razor takes "<@" for the start of an element.
        "text-number-after-less-than",

        // A tag helper's script gets an end tag, and its output inside a textarea is text.
        "script-self-closed",
        "delegate-in-svg",
    ];

    private static readonly Lazy<Task<Dictionary<string, CaseRender[]>>> PlainRenders =
        new(() => Task.Run(() => RenderAsync(onTagHelpers: false, CompiledViews.Protected)));

    private static readonly Lazy<Task<Dictionary<string, CaseRender[]>>> TagHelperRenders =
        new(() => Task.Run(() => RenderAsync(onTagHelpers: true, CompiledViews.Protected)));

    public static IEnumerable<EscapingCase> Cases => EscapingCases.All.Values.Where(each => !each.EngineOnly && !NotInMvc.Contains(each.Name));

    public static Task<Dictionary<string, CaseRender[]>> Plain => PlainRenders.Value;

    /// <summary>With a tag helper on every element.</summary>
    public static Task<Dictionary<string, CaseRender[]>> OnTagHelpers => TagHelperRenders.Value;

    public static async Task<Dictionary<string, CaseRender[]>> RenderAsync(
        bool onTagHelpers, Func<IEnumerable<(string Name, string View)>, string, CompiledViews> compile)
    {
        var cases = Cases.Where(each => !(onTagHelpers && NotOnTagHelpers.Contains(each.Name))).ToList();
        string imports = onTagHelpers ? Imports + AnyElement : Imports;

        // An error in C# makes a batch compile twice, so the few cases that expect one are a batch of their own.
        var batches = cases.Concat(EscapingCases.SupportFiles).ToLookup(each => (onTagHelpers ? each.RefusalOnTagHelpers : each.Refusal) == CSharpError, each => (each.Name, each.Template));
        var views = compile(batches[false], imports);
        var refused = views.Errors.Concat(compile(batches[true], imports).Errors).ToDictionary();
        await using var site = await TestSite.StartAsync(views.Assembly, builder => builder.Services.AddViewEngine(
            options => EscapingCases.AllowedHosts.ToList().ForEach(options.AllowedHosts.Add)));
        CultureInfo.CurrentCulture = new(EscapingCases.Culture);
        Dictionary<string, CaseRender[]> results = [];
        foreach (var escapingCase in cases)
        {
            var errors = refused.GetValueOrDefault(escapingCase.Name);
            List<CaseRender> renders = [];
            foreach (string value in escapingCase.Values)
            {
                renders.Add(errors is null ? await RenderAsync(site, escapingCase.Name, value) : CaseRender.Refused(value, errors));
            }

            results.Add(escapingCase.Name, [.. renders]);
        }

        return results;
    }

    private static async Task<CaseRender> RenderAsync(TestSite site, string name, string value)
    {
        try
        {
            site.Log.Clear();
            return new(value, await site.RenderAsync(name, value), string.Join('\n', site.Log));
        }
        catch (TemplateException refusal)
        {
            return CaseRender.Refused(value, refusal.Diagnostics);
        }
    }
}
