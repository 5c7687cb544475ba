namespace ViewEngine.Hosting.Tests.Engine;

public sealed class LimitTests
{
    [Theory]
    [InlineData("@await Html.PartialAsync(\"page\")", 200)]
    [InlineData("@{ await Task.Yield(); await Html.RenderPartialAsync(\"page\"); }", 200)]
    [InlineData("@{ Func<int, object> again = null; again = @<i>@again(item)</i>; }@again(0)", 200)]
    [InlineData("@Html.Partial(\"page\")", 7)]
    public async Task A_template_that_includes_itself_is_stopped(string page, int depth)
    {
        using var site = new Site { ["page"] = page, Options = { Limits = new() { PartialDepth = depth } } };
        (await site.FailAsync()).Is("VE0027", "page.cshtml", 1, $"more than {depth} deep");
    }

    [Fact]
    public void Without_a_limit_on_depth_the_stack_still_does_not_overflow()
    {
        using var site = new Site { ["page"] = "@await Html.PartialAsync(\"page\")", Options = { Limits = new() { PartialDepth = int.MaxValue } } };
        Assert.Equal("VE0027", FailOnSmallStack(site.Engine.GetTemplateAsync<object>("page"), null).Code);
    }

    [Theory]
    [InlineData("@{ void Draw(dynamic node) {<ul>@{ Draw(node.Self); }</ul>} Draw(Model); }")]
    [InlineData("@functions { void One(object node) {<ul>@{ Two(node); }</ul>} void Two(object node) { One(node); Two(node); } }\n@{ One(null); }")]
    [InlineData("@{ Func<int, object> nest = null; nest = @<b>@Html.Raw(nest(item + 1))</b>; }@nest(0)")]
    [InlineData("@{ Func<int, int> sum = null; sum = n => n + sum(n + 1); }@sum(0)")]
    [InlineData("@{ Action<int> go = null; go = n => go(n + 1); go(0); }")]
    [InlineData("@{ Action<int> go = null; go = n => { go(n + 1); }; go(0); }")]
    [InlineData("@{ Action go = null; go = delegate { go(); }; go(); }")]
    [InlineData("@{ Func<Task> go = null; go = async () => await go(); await go(); }")]
    [InlineData("@{ Func<int, int> sum = null; sum = n => new[] { n }.Sum(sum); }@sum(0)")]
    [InlineData("@{ var all = new List<Func<int>>(); all.Add(() => all.Sum(each => each())); }@all[0]()")]
    [InlineData("@{ IEnumerable<int> all = null; all = new[] { 1 }.Select(n => all.Sum()); }@all.Sum()")]
    [InlineData("@{ static int Sum(int n) => n + Sum(n + 1); }@Sum(0)")]
    [InlineData("@{ IEnumerable<int> All() { foreach (var n in All()) { yield return n; } } }@All().Sum()")]
    [InlineData("@{ void Draw() {<a title=\"@{ Draw(); }\"></a>} try { Draw(); } catch (FormatException) { } }")]
    [InlineData("@functions { int Depth => Depth + 1; }@Depth")]
    [InlineData("@functions { int this[int n] { get => this[n + 1] + 1; set => this[n] = value; } }@{ this[0] = 1; }")]
    [InlineData("@functions { class Node { public Node() => Next = new(); public Node Next; } }@(new Node())")]
    [InlineData("@functions { class Node { public override string ToString() => $\"{this}.\"; } }@(new Node())")]
    public void A_function_that_follows_a_cycle_does_not_overflow_the_stack(string page)
    {
        var model = new Dictionary<string, object>();
        model["Self"] = model;
        FailOnSmallStack(Strings.Engine.CompileAsync<object>(page), model).Is("VE0027", "(string).cshtml", 1, "cycle in the model");
    }

    [Fact]
    public async Task Checks_of_the_stack_leave_expression_trees_and_results_as_they_are()
    {
        const string Page = """
            @functions {
                int _count;
                ref int Count => ref _count;
                async Task AddAsync() => _count += await OneAsync();
                async ValueTask<int> OneAsync() => await Task.FromResult(1);
                string Never() => throw new InvalidOperationException();
            }
            @{
                Func<int, int> twice = n => n * 2;
                Action add = () => Count++;
                System.Linq.Expressions.Expression<Func<Func<int>, int>> tree = f => f();
                add();
                await AddAsync();
            }
            @twice(Count) @tree
            """;
        Assert.Equal("4 f =&gt; Invoke(f)", await Strings.Engine.RenderStringAsync(Page, null));
    }

    [Fact]
    public async Task A_function_that_was_not_awaited_cannot_go_on_inside_a_script()
    {
        const string Page = """
            @{
                var gate = new TaskCompletionSource();
                async Task<int> RowAsync() { await gate.Task; <i title="@gate"></i> return 1; }
                var row = RowAsync();
            }
            <script>let a = @(gate.TrySetResult() ? await row : 0);</script>
            """;
        using var site = new Site { ["page"] = Page };
        (await site.FailAsync()).Is("VE0016", "page.cshtml", 3, "in the middle of");
    }

    [Fact]
    public async Task Layouts_count_towards_the_depth()
    {
        using var site = new Site
        {
            ["page"] = "@{ Layout = \"_One\"; }",
            ["_One"] = "@{ Layout = \"_Two\"; }@RenderBody()",
            ["_Two"] = "@RenderBody()",
            Options = { Limits = new() { PartialDepth = 2 } },
        };
        Assert.Equal("VE0027", (await site.FailAsync()).Code);
    }

    [Theory]
    [InlineData("", "<div>", "", "</div>")]
    [InlineData("@if (true) {", "<div>", "}", "</div>")]
    [InlineData("@{", "{", "}", "}")]
    [InlineData("@(", "(", ")", ")")]
    [InlineData("", "@if (true) {<b>", "", "</b>}")]
    public async Task A_hundred_thousand_levels_of_markup_or_code_are_refused(string start, string open, string end, string close)
    {
        var error = await Strings.FailAsync(start + open.Repeat(100_000) + close.Repeat(100_000) + end);
        Assert.Equal("VE0027", error.Code);
    }

    [Fact]
    public async Task Nesting_below_the_limit_compiles_and_the_limit_can_be_set()
    {
        string deep = "<div>".Repeat(900) + "</div>".Repeat(900);
        Assert.Equal(deep, await Strings.RenderAsync(deep));

        using var site = new Site { ["page"] = deep, Options = { Limits = new() { Nesting = 100 } } };
        Assert.Equal("VE0027", (await site.FailAsync()).Code);
    }

    // Were the paths through these followed one by one, there would be 2^500 of them.
    [Fact]
    public async Task Hundreds_of_ifs_in_a_row_compile() => Assert.Equal(
        $"<p class=\"{"a ".Repeat(250)}\">{"<b></b>".Repeat(250)}",
        await Strings.RenderAsync($"@model bool\n<p class=\"{"@if (Model) {<text>a </text>}".Repeat(250)}\">{"@if (Model) {<b></b>}".Repeat(250)}", true));

    [Fact]
    public async Task A_model_with_a_cycle_cannot_be_written_into_a_script()
    {
        var model = new Dictionary<string, object>();
        model["Self"] = new[] { model };
        (await Strings.FailAsync("<script>\nf(@Model)</script>", model)).Is("VE0023", "(string).cshtml", 2, "cycle");
    }

    [Fact]
    public async Task A_template_can_be_too_large()
    {
        using var site = new Site { ["page"] = "x".Repeat(101), ["fits"] = "x".Repeat(100), Options = { Limits = new() { TemplateSize = 100 } } };
        Assert.Equal(site["fits"], await site.RenderAsync(name: "fits"));
        (await site.FailAsync()).Is("VE0027", "page.cshtml", 1, "TemplateSize");
        Assert.Contains("TemplateSize", (await Assert.ThrowsAsync<TemplateException>(() => site.Engine.RenderStringAsync(site["page"], null))).Message);
    }

    [Fact]
    public void A_model_can_be_too_large_or_too_deep()
    {
        using var site = new Site { ["large.json"] = "1".Repeat(300_001), ["deep.json"] = "[".Repeat(100_000), Options = { Limits = new() { ModelSize = 300_000 } } };
        TemplateDiagnostic Read(string name) => Assert.Throws<TemplateException>(() => site.Engine.ReadModel(site.PathOf(name))).Diagnostics[0];

        Read("large.json").Is("VE0027", site.PathOf("large.json"), 1, "ModelSize");
        Read("deep.json").Is("VE0027", site.PathOf("deep.json"), 1, "ModelDepth");
    }

    [Fact]
    public async Task A_deeper_model_can_be_allowed_and_then_written_into_a_script()
    {
        string json = "[".Repeat(100) + "]".Repeat(100);
        using var site = new Site { ["page"] = "<script>f(@Model)</script>", ["deep.json"] = json, Options = { Limits = new() { ModelDepth = 100 } } };
        Assert.Equal($"<script>f({json})</script>", await site.RenderAsync(site.Engine.ReadModel(site.PathOf("deep.json"))));
    }

    [Theory]
    [InlineData("")]
    [InlineData("@{ Layout = \"_Frame\"; }")]
    public async Task Output_can_be_limited_to_the_byte(string layout)
    {
        using var site = new Site
        {
            ["page"] = "@model long\n" + layout + "@for (long i = 0; i < Model; i++) {<text>x</text>}",
            ["_Frame"] = "@RenderBody()",
            Options = { Limits = new() { OutputSize = 100_000 } },
        };
        var template = await site.Engine.GetTemplateAsync<long>("page");
        using var stream = new MemoryStream();

        Assert.Equal(100_000, (await template.RenderAsync(100_000)).Length);
        Assert.Equal("VE0027", (await site.FailAsync(100_001L)).Code);
        Assert.Equal("VE0027", (await site.FailAsync(long.MaxValue)).Code);
        await Assert.ThrowsAsync<TemplateException>(() => template.RenderAsync(stream, long.MaxValue).AsTask());
        Assert.InRange(stream.Length, 0, 100_000);
    }

    [Fact]
    public void A_limit_must_be_positive() => Assert.Throws<ArgumentOutOfRangeException>(() => new TemplateLimits { Nesting = 0 });

    private static TemplateDiagnostic FailOnSmallStack(Task<CompiledTemplate<object>> compilation, object model)
    {
        var template = compilation.GetAwaiter().GetResult();
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(() => template.RenderAsync(model).AsTask().GetAwaiter().GetResult()), maxStackSize: 512 * 1024);
        thread.Start();
        thread.Join();
        return Assert.IsType<TemplateException>(failure).Diagnostics[0];
    }
}
