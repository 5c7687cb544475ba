using ViewEngine.Compiler;
using ViewEngine.Tests.Properties;
using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Large;

/// <summary>A template whose C# is divided must write, throw and be refused exactly as it does whole.</summary>
public class DivisionTests
{
    private static readonly Sizes Whole = new() { LargeCode = int.MaxValue };

    // A '¶' is a place with enough values that a part can begin and end there.
    private static readonly string Filler = "\n" + string.Concat(Enumerable.Repeat("<p title=\"@Model\">@Model</p>\n", 3));

    private static readonly string[] Templates =
    [
        "@{ var a = 1; }¶@{ a++; }¶@a",
        "@{ string a; }¶@{ a = \"b\"; }¶@a",
        "@{ int.TryParse(\"1\", out var a); }¶@if (Model is not string b) { return; }¶@a @b",
        "@{ var point = (X: 1, Y: 2); const int Z = 3; }¶@{ point.X += Z; }¶@point",
        "@F(1)¶@{ int F(int a) => a + 1; }¶@F(2)",
        "@{ var all = new List<Func<int>>(); }@for (int i = 0; i < 3; i++) { var j = i; <b>¶</b> all.Add(() => i + j); <b>¶</b> }@all.Sum(f => f())",
        "@foreach (var i in new[] { 1, 2, 3 }) {<b>¶</b> if (i == 1) { <b>¶</b> continue; } <b>¶</b> if (i == 2) { break; } <b>¶</b>}¶",
        "@switch (Model.Length) { case 0: <b>¶</b> break; case 3: var a = 1; <b>¶</b> goto default; default: a = 2; <b>¶@a</b> break; }",
        "@{ int i = 0; again: i++; }¶@if (i < 2) { goto again; }¶",
        "¶@if (Model != \"\") { <b>¶</b> return; }¶",
        "@{ using var reader = new System.IO.StringReader(\"ab\"); }¶@reader.Read()¶@reader.Read()",
        "@{ IEnumerable<int> F() { <b>¶</b> yield return 1; <b>¶</b> } }@foreach (var i in F()) {<i>@i</i>}",
        "@{ Span<int> a = stackalloc int[1]; }¶@{ a[0]++; }¶@a[0]",
        "@{ int a = 1; ref int b = ref a; }¶@{ b++; }¶@a",
        "@{ void F(ref int a) { <b>¶</b> a++; <b>¶@a</b> } int b = 0; F(ref b); }@b",
        "@foreach (var line in \"a\\nb\".AsSpan().EnumerateLines()) { foreach (var i in \"ab\") {<b>¶@line.Length</b>} }",
        "¶@{ await Task.Yield(); var a = 1; }¶@{ a += await Task.FromResult(2); }¶@a",
        "@{ string a; }¶@{ await Task.Yield(); a = \"b\"; }¶@a",
        "@{ var a = new System.Threading.AsyncLocal<int>(); }¶@{ await Task.Yield(); a.Value = 1; }¶@a.Value",
        "¶@{ await Task.Yield(); System.Globalization.CultureInfo.CurrentCulture = new(\"fr-FR\"); }¶@(1234.5.ToString(\"N\"))",
        "@{ var a = new System.Threading.AsyncLocal<int>(); }@try {<b>¶@{ await Task.Yield(); a.Value = 1; }¶@Model[9]</b>} catch {<i>@a.Value</i>}",
        "@try {<b>¶@Model[9]</b>} catch (Exception) {<i>¶</i> throw; }",
        "@{ int a = int.MaxValue; checked {<b>¶@(a + 1)¶</b>} }",
        "¶<a href=\"/a@(Model)b\">@{ var a = 0; var b = 1 / a; }</a>¶",
        "¶@{ await Task.Yield(); }¶  <i>@Model.Substring(9)</i>¶",
        "¶<a href=\"/find@{ if (Model != \"\") { <text>?q=</text> } }@Model\">¶</a>",
        "@{ Func<object, object> a = @<b>¶@item¶</b>; }@a(1)¶",
        "@{ Layout = \"_Layout\"; var a = 1; }\n@section S {¶@(a++)¶@a}¶",
        "@functions { string Name([System.Runtime.CompilerServices.CallerMemberName] string a = \"\") => a; }¶@Name()¶",
        "@functions { int a = 1; }@if (Model != \"\") { var a = 2; <b>¶@a¶</b> }¶@a",
        "@{ checked {<b>¶@(int.MaxValue + Model.Length)¶</b>} }",
        "¶@{\n#if X\n<b>¶</b>\n#else\n<i>¶</i>\n#endif\n}¶",
        "¶@{\nWrite(1);\nreturn;\n}",
        "¶@{\nWrite(1);\nthrow new Exception();\n}",
        "@{ var a = 1; }¶@foreach (var a in \"b\") {<b>@a</b>}¶",
        "@{ var a = 1; }¶@{ var a = 2; }¶",
        "@{ int a; }¶@a¶",
        "¶@a¶@{ var a = 1; }",
        "¶<i>@Model.Missing</i>¶",
    ];

    [Theory]
    [InlineData(30)]
    [InlineData(300)]
    public async Task Every_construct_means_the_same_in_parts(int partSize)
    {
        var templates = Templates
            .Select((template, index) => ($"t{index}", template.Replace("¶", Filler, StringComparison.Ordinal)))
            .Append(("_Layout", "@RenderBody()@RenderSection(\"S\", false)"));

        var results = await AssertAlikeAsync([.. templates], "a<b", partSize);

        // Only the last five are refused.
        Assert.DoesNotContain(results, result => result.Contains("(RZ", StringComparison.Ordinal));
        Assert.Equal(5, results.Count(result => result.Contains(": CS", StringComparison.Ordinal)));
    }

    [Fact]
    public Task Generated_templates_mean_the_same_in_parts()
    {
        var templates = HtmlGrammar.Document(depth: 1).Take(RunSize.Templates / 4).Concat(UnseenGrammar.Document.Take(RunSize.Templates / 4));
        return AssertAlikeAsync([.. templates.Select((template, index) => ($"t{index}", template.Source))], Values.Markers, partSize: 60);
    }

    /// <summary>The memory that .NET needs for a method follows its IL, so that stands in for it.</summary>
    [Theory]
    [InlineData("", "<a href=\"/a/@Model\" title=\"@Model\">@Model</a>\n", "")]
    [InlineData("@{ dynamic a = Model; }@foreach (var b in \"b\") {<div>", "<p>@a.Length @b</p>", "</div>}")]
    [InlineData("@{ var a = 1; await Task.Yield(); }@if (a > 0) {<div>", "<p>@(a++) @await Task.FromResult(a)</p>", "</div>}")]
    [InlineData("@{ Layout = \"_Layout\"; }\n@section S {", "@foreach (var a in Model) {<p>@a</p>}", "}")]
    [InlineData("@{ var a = Model.AsSpan(); }", "<p>@Model</p>", "@a.Length")]
    public async Task No_method_of_a_large_template_is_large(string before, string repeated, string after)
    {
        const string Measure = """
            @{
                const System.Reflection.BindingFlags Any = (System.Reflection.BindingFlags)(-1);
                var types = GetType().Assembly.GetTypes();
                var methods = types.SelectMany(type => type.GetMembers(Any).OfType<System.Reflection.MethodBase>().Where(method => method.DeclaringType == type));
                var sizes = methods.Select(method => method.GetMethodBody()?.GetILAsByteArray().Length ?? 0).Order().ToList();
            }[@(sizes.Sum() / sizes.Where(size => size > 0).Last())]
            """;
        string text = before + string.Concat(Enumerable.Repeat(repeated, 300)) + after + Measure;
        using var folder = await TemplateFolder.CompileAsync<string>(
            [("a", text), ("_Layout", "@RenderSection(\"S\")@RenderBody()")], sizes: new() { LargeCode = 0, Part = 500 });

        var (html, _) = await folder.RenderAsync("a", "x");

        // Whole, the largest method has more than half of all the code.
        Assert.InRange(int.Parse(html[(html.LastIndexOf('[') + 1)..^1], null), 2, int.MaxValue);
    }

    private static async Task<List<string>> AssertAlikeAsync<TModel>((string Name, string Source)[] templates, TModel model, int partSize)
    {
        var expected = await RenderAsync(Whole);
        Assert.Equal(expected, await RenderAsync(new() { LargeCode = 0, Part = partSize }));
        return expected;

        async Task<List<string>> RenderAsync(Sizes sizes)
        {
            using var folder = await TemplateFolder.CompileAsync<TModel>(templates, sizes: sizes);
            List<string> results = [];
            foreach (var (name, _) in templates)
            {
                try
                {
                    results.Add((await folder.RenderAsync(name, model)).Html);
                }
                catch (TemplateException exception)
                {
                    results.Add(string.Join('\n', exception.Diagnostics.Select(error => $"{name}({error.Line},{error.Column}): {error.Message}")));
                }
            }

            return results;
        }
    }
}
