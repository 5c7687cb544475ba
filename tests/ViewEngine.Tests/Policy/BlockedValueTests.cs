using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Policy;

/// <summary>What each action does with a value that no encoding makes safe, in each kind of place that blocks.</summary>
public sealed class BlockedValueTests(BlockedValueTests.Folders folders) : IClassFixture<BlockedValueTests.Folders>
{
    private static readonly Dictionary<string, (string Template, string Value, string Reason, string Replaced, string AsInStockRazor)> Places = new()
    {
        ["link"] = ("<a href=\"@Model.V\">", "javascript:f('<')", "runs a script", "<a href=\"about:invalid#blocked\">", "<a href=\"javascript:f(&#39;&lt;&#39;)\">"),
        ["pieces"] = ("<a href=\"@Model.V@Model.V\">", "javascript:", "runs a script", "<a href=\"about:invalid#blocked\">", "<a href=\"javascript:javascript%3A\">"),
        ["code"] = ("<embed src=\"@Model.V\">", "//evil.example/", "'evil.example'; list the host", "<embed src=\"about:invalid#blocked\">", "<embed src=\"//evil.example/\">"),
        ["path"] = ("<a href=\"/a/@Model.V\">", "../b", "would leave the path", "<a href=\"/a/about:invalid%23blocked\">", "<a href=\"/a/../b\">"),
        ["attribute"] = ("<p @Model.V>", "a=\"b\"", "inside a tag", "<p data-blocked>", "<p a=&quot;b&quot;>"),
        ["tag"] = ("<@Model.V>", "iframe", "harmless element", "<span>", "<iframe>"),
        ["style"] = ("<style>p{top:@Model.V}</style>", "0}</style>", "could end", "<style>p{top:blocked}</style>", "<style>p{top:0}&lt;/style&gt;}</style>"),
        ["name"] = ("<script>a_@(Model.V)</script>", "b'<", "part of a name", "<script>a__blocked</script>", "<script>a_b&#39;&lt;</script>"),
    };

    public static TheoryData<string> Names => [.. Places.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_is_replaced_and_reported_once_with_its_place_and_reason(string name)
    {
        var (html, blocked) = await RenderAsync(BlockedValueAction.Replace, name);

        Assert.Equal($"\n{Places[name].Replaced}", html);
        AssertReport(name, Assert.Single(blocked), isWarning: true);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_fails_the_render_on_request(string name)
    {
        var failure = await Assert.ThrowsAsync<TemplateException>(() => RenderAsync(BlockedValueAction.Throw, name));

        AssertReport(name, Assert.Single(failure.Diagnostics), isWarning: false);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_is_only_reported_in_a_trial(string name)
    {
        var (html, blocked) = await RenderAsync(BlockedValueAction.ReportOnly, name);

        Assert.Equal($"\n{Places[name].AsInStockRazor}", html);
        AssertReport(name, Assert.Single(blocked), isWarning: true);
    }

    [Fact]
    public async Task A_template_cannot_catch_the_failure_and_go_on()
    {
        var failure = await Assert.ThrowsAsync<TemplateException>(() => folders[BlockedValueAction.Throw].RenderAsync("caught", new CaseModel("javascript:")));

        Assert.Equal("VE0026", failure.Diagnostics[0].Code);
    }

    [Fact]
    public async Task A_failed_render_leaves_nothing_for_the_next()
    {
        await Assert.ThrowsAsync<TemplateException>(() => RenderAsync(BlockedValueAction.Throw, "pieces"));

        Assert.Equal("\n<a href=\"aa\">", (await folders[BlockedValueAction.Throw].RenderAsync("pieces", new CaseModel("a"))).Html);
    }

    private static void AssertReport(string name, TemplateDiagnostic report, bool isWarning)
    {
        int column = Places[name].Template.IndexOf("Model.V", StringComparison.Ordinal) + 1;
        Assert.Equal(("VE0026", $"{name}.cshtml", 2, column, isWarning), (report.Code, Path.GetFileName(report.Path), report.Line, report.Column, report.IsWarning));
        Assert.Contains(Places[name].Reason, report.Message, StringComparison.Ordinal);
    }

    private Task<(string Html, TemplateDiagnostic[] Blocked)> RenderAsync(BlockedValueAction action, string name) =>
        folders[action].RenderAsync(name, new CaseModel(Places[name].Value));

    public sealed class Folders : IAsyncLifetime
    {
        private readonly Dictionary<BlockedValueAction, TemplateFolder> _folders = [];

        internal TemplateFolder this[BlockedValueAction action] => _folders[action];

        public async Task InitializeAsync()
        {
            var templates = Places.Select(place => (place.Key, $"\n{place.Value.Template}"))
                .Append(("caught", "@try {<a href=\"@Model.V\">x</a>} catch (Exception) {<b>caught</b>}"));
            foreach (var action in Enum.GetValues<BlockedValueAction>())
            {
                _folders[action] = await TemplateFolder.CompileAsync<CaseModel>(templates, action);
            }
        }

        public Task DisposeAsync()
        {
            _folders.Values.ToList().ForEach(folder => folder.Dispose());
            return Task.CompletedTask;
        }
    }
}
