using ViewEngine.Loading;

namespace ViewEngine.Hosting.Tests.Engine;

public sealed class OptimizingTests
{
    private const string ShowsItsMode = """
        @using System.Reflection
        @model int
        @Model @(GetType().Assembly.GetCustomAttribute<System.Diagnostics.DebuggableAttribute>().IsJITOptimizerDisabled ? "plain" : "optimized")
        """;

    [Fact]
    public async Task A_template_that_is_used_often_is_optimized_without_a_second_compilation()
    {
        using var site = new Site { ["page"] = ShowsItsMode };
        for (int render = 1; render <= TemplateAssembly.RendersBeforeOptimizing; render++)
        {
            Assert.Equal($"{render} plain", await site.RenderAsync(render));
        }

        Assert.Equal("0 optimized", await site.RenderAsync(0));
        Assert.Equal(1, site.Compilations);
    }

    [Fact]
    public async Task Static_fields_keep_their_values_however_often_it_is_used()
    {
        for (int render = 1; render <= 2 * TemplateAssembly.RendersBeforeOptimizing; render++)
        {
            Assert.Equal($"{render}", await Strings.RenderAsync("@model int\n@functions { class Counter { public static int Value { get; set; } } }\n@(++Counter.Value)", 0));
        }
    }

    [Fact]
    public async Task A_missing_member_has_its_line_however_often_the_template_is_used()
    {
        for (int render = 1; render <= 2 * TemplateAssembly.RendersBeforeOptimizing; render++)
        {
            Assert.Equal(3, (await Strings.FailAsync("@Model.A\n@Model.A\n@(Model.A > 0 ? Model.B : 0)\n@Model.A", new { A = 1 })).Line);
        }
    }
}
