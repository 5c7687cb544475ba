using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>The shared escaping cases through the MVC back end, judged by Chromium.</summary>
public sealed class EscapingCaseTests(EscapingCaseTests.Sites sites) : IClassFixture<EscapingCaseTests.Sites>
{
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

    public static TheoryData<string> Names => [.. Cases.Select(each => each.Name)];

    private static IEnumerable<EscapingCase> Cases => EscapingCases.All.Values.Where(each => !each.EngineOnly && !NotInMvc.Contains(each.Name));

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public async Task A_case_holds_plain_and_on_tag_helper_elements(string name)
    {
        Skip.If(sites.Judge is null, BrowserJudge.NoBrowser);
        CultureInfo.CurrentCulture = new(EscapingCases.Culture);
        var escapingCase = EscapingCases.All[name];
        List<CaseRender> judged = [];
        foreach (var (label, views, site) in sites.Variants.Take(NotOnTagHelpers.Contains(name) ? 1 : 2))
        {
            string problem = null;
            if (views.Errors.TryGetValue(name, out var errors))
            {
                problem = label == Sites.OnTagHelpers && RazorRefusesAsTagHelper(errors) ? null : escapingCase.JudgeRefusal(errors);
            }
            else if (await RenderAsync(site, escapingCase) is var (renders, failure) && failure is not null)
            {
                problem = escapingCase.JudgeRefusal(failure.Diagnostics);
            }
            else if (!renders.SequenceEqual(judged))
            {
                problem = await sites.Judge.JudgeAsync(escapingCase, judged = renders);
            }

            Assert.True(problem is null, $"{label}: {problem}");
        }
    }

    [Fact]
    public void Razor_takes_most_cases_as_tag_helper_elements() =>
        Assert.InRange(sites.Variants[1].Views.Errors.Values.Count(RazorRefusesAsTagHelper), 0, Cases.Count() / 4);

    /// <summary>Razor wants a tag helper's element balanced, in an async function, and with no C# between its attributes.</summary>
    private static bool RazorRefusesAsTagHelper(List<TemplateDiagnostic> errors) => errors.Exists(error => error.Code == "VE0001" || error.Message.Contains("CS4033"));

    private static async Task<(List<CaseRender> Renders, TemplateException Failure)> RenderAsync(TestSite site, EscapingCase escapingCase)
    {
        List<CaseRender> renders = [];
        try
        {
            foreach (string value in escapingCase.Values)
            {
                site.Log.Clear();
                renders.Add(new(value, await site.RenderAsync(escapingCase.Name, value), Blocked: !site.Log.IsEmpty));
            }

            return (renders, null);
        }
        catch (TemplateException failure)
        {
            return (renders, failure);
        }
    }

    public sealed class Sites : IAsyncLifetime
    {
        public const string OnTagHelpers = "On tag helpers";

        private const string Imports = "@model ViewEngine.Tests.Shared.CaseModel\n@using ViewEngine\n@using Microsoft.AspNetCore.Html\n";

        internal BrowserJudge Judge { get; private set; }

        internal (string Label, CompiledViews Views, TestSite Site)[] Variants { get; private set; }

        public async Task InitializeAsync()
        {
            var judge = BrowserJudge.LaunchAsync();
            Variants = await Task.WhenAll(
                Task.Run(() => StartAsync("Plain", Imports)),
                Task.Run(() => StartAsync(OnTagHelpers, Imports + "@addTagHelper ViewEngine.AspNetCore.Tests.AnyElement.*, ViewEngine.AspNetCore.Tests")));
            Judge = await judge;
        }

        public async Task DisposeAsync()
        {
            await (Judge?.DisposeAsync() ?? default);
            foreach (var variant in Variants)
            {
                await variant.Site.DisposeAsync();
            }
        }

        private static async Task<(string, CompiledViews, TestSite)> StartAsync(string label, string imports)
        {
            var views = CompiledViews.Protected(Cases.Concat(EscapingCases.SupportFiles).Select(each => (each.Name, each.Template)), imports);
            return (label, views, await TestSite.StartAsync(views.Assembly, builder => builder.Services.AddViewEngine(
                options => EscapingCases.AllowedHosts.ToList().ForEach(options.AllowedHosts.Add))));
        }
    }
}
