using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>The exact output. In it, '~' stands for a word joiner and '|' for an empty comment. TemplatingTests runs the frameworks.</summary>
public sealed class DefuseInterpolationTests
{
    private const string Value = "a{{b}}";

    private static readonly (string View, string Vue, string AngularJS)[] InBothBackEnds =
    [
        ("<p title=\"@Model.V\">@Model.V</p>", "<p title=\"a{{b}}\">a{|{b}}</p>", "<p title=\"a{~{b}}\">a{|{b}}</p>"),
        ("<textarea>@Model.V</textarea>", "<textarea>a{~{b}}</textarea>", null),
        ("<title>@Model.V</title><pre>@Model.V</pre>", "<title>a{~{b}}</title><pre>a{|{b}}</pre>", null),
        ("<p>@('{')@(\"{\".AsSpan().ToString())</p>", "<p>|{||{|</p>", null),
        ("<p a=\"@(\"{1}\".ToString())\" b=\"{@(\"{1}\".ToString())\"></p>", "<p a=\"{1}\" b=\"{{1}\"></p>", "<p a=\"{1}\" b=\"{~{1}\"></p>"),
        ("<a href=\"@Model.V\" onclick=\"f('@Model.V')\"></a>", "<a href=\"a{{b}}\" onclick=\"f('a{{b}}')\"></a>", "<a href=\"a%7B{b}}\" onclick=\"f('a\\u007B{b}}')\"></a>"),
        ("<script>f(@Model.V)</script>@Html.Raw(Model.V){{c}}", "<script>f(\"a{{b}}\")</script>a{{b}}{{c}}", null),
        ("@await Html.PartialAsync(\"_Row\")", "a{|{b}}", null),
        ("<p title=\"@await Html.PartialAsync(\"_Row\")\"></p>", "<p title=\"a{{b}}\"></p>", "<p title=\"a{~{b}}\"></p>"),
        ("<textarea>@await Html.PartialAsync(\"_Row\")</textarea>", "<textarea>a{~{b}}</textarea>", null),
        ("@(new Microsoft.AspNetCore.Html.HtmlFormattableString(\"<b title='{0}'>{0}</b>\", Model.V))", "<b title='a{{b}}'>a{|{b}}</b>", "<b title='a{~{b}}'>a{|{b}}</b>"),
    ];

    private static readonly (string View, string Vue, string AngularJS)[] InMvc =
    [
        ("@Html.DisplayFor(m => m.V)", "a{|{b}}", null),
        ("<p title=\"@Html.DisplayFor(m => m.V)\"></p>", "<p title=\"a{{b}}\"></p>", "<p title=\"a{~{b}}\"></p>"),
        ("@Html.Hidden(\"n\", Model.V)", "<input id=\"n\" name=\"n\" type=\"hidden\" value=\"a{{b}}\" />", "<input id=\"n\" name=\"n\" type=\"hidden\" value=\"a{~{b}}\" />"),
        ("<textarea asp-for=\"V\"></textarea>", "<textarea data-val=\"true\" data-val-required=\"The V field is required.\" id=\"V\" name=\"V\">\na{~{b}}</textarea>", null),
        ("<select asp-items=\"@(new SelectList(new[] { Model.V }))\">{{c}}</select>", "<select>{{c}}<option>a{|{b}}</option>\n</select>", null),
        ("<select><option title=\"@Model.V\">@Model.V</option></select>", "<select><option title=\"a{{b}}\">a{|{b}}</option></select>", "<select><option title=\"a{~{b}}\">a{|{b}}</option></select>"),
        ("@functions { public override void Write(object value) => base.Write(value); }@Model.V @Html.DisplayFor(m => m.V)", "a{|{b}} a{|{b}}", null),
    ];

    private static readonly List<(string Name, string View)> Views = BackEnds<CaseModel>.WithModel(
        InBothBackEnds.Concat(InMvc).Select((row, index) => ($"Page{index}", row.View)).Append(("_Row", "@Model.V")));

    private static readonly Lazy<CompiledViews> Compiled = new(() => CompiledViews.Protected(Views));

    [Theory]
    [InlineData(InterpolatingFramework.Vue)]
    [InlineData(InterpolatingFramework.AngularJS)]
    public async Task Views_follow_the_configuration(InterpolatingFramework framework)
    {
        await using var site = await TestSite.StartAsync(Compiled.Value.Assembly, builder =>
        {
            builder.Configuration.AddInMemoryCollection([new("ViewEngine:DefuseInterpolation", framework.ToString().ToLowerInvariant())]);
            builder.Services.AddViewEngine();
        });

        Assert.Empty(Compiled.Value.Errors);
        await AssertRowsAsync([.. InBothBackEnds, .. InMvc], framework, name => site.RenderAsync(name, Value));
    }

    [Theory]
    [InlineData(InterpolatingFramework.Vue)]
    [InlineData(InterpolatingFramework.AngularJS)]
    public async Task Templates_follow_the_engine_unless_a_render_chooses(InterpolatingFramework framework)
    {
        var folder = Directory.CreateTempSubdirectory("viewengine-");
        Views.Where((_, index) => index < InBothBackEnds.Length || index == Views.Count - 1).ToList()
            .ForEach(each => File.WriteAllText(Path.Join(folder.FullName, $"{each.Name}.cshtml"), each.View));
        using var engine = new TemplateEngine(new() { Root = folder.FullName, DefuseInterpolation = framework });
        await engine.PrecompileAsync();
        var row = await engine.GetTemplateAsync<CaseModel>("_Row");

        await AssertRowsAsync(InBothBackEnds, framework, name => engine.RenderAsync(name, new CaseModel(Value)));
        Assert.Equal("a{<!-- -->{b}}", await row.With(new() { Escaping = new() }).RenderAsync(new(Value)));
        Assert.Equal(Value, await row.With(new() { Escaping = new() { DefuseInterpolation = InterpolatingFramework.None } }).RenderAsync(new(Value)));
        Assert.Equal(Value, await engine.RenderStringAsync("@Model", TemplateKind.Text, Value));
        folder.Delete(recursive: true);
    }

    private static async Task AssertRowsAsync(
        (string View, string Vue, string AngularJS)[] rows, InterpolatingFramework framework, Func<string, Task<string>> render)
    {
        List<string> pages = [];
        for (int index = 0; index < rows.Length; index++)
        {
            pages.Add((await render($"Page{index}")).Replace("<!-- -->", "|").Replace('\u2060', '~').ReplaceLineEndings("\n"));
        }

        Assert.All(rows.Zip(pages), each => Assert.Equal(framework == InterpolatingFramework.Vue ? each.First.Vue : each.First.AngularJS ?? each.First.Vue, each.Second));
    }
}
