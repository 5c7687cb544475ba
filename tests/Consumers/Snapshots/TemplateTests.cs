using System.Globalization;
using Shop;
using ViewEngine;

public class TemplateTests
{
    private static readonly TemplateEngine Engine = new(new TemplateEngineOptions
    {
        Root = "templates",
        Culture = CultureInfo.InvariantCulture,
        Escaping = { BlockedValues = BlockedValueAction.Throw },
    });

    [Fact]
    public async Task Confirmation() => await Verify(await Engine.RenderAsync("order", Order.Sample), "html");

    [Fact]
    public async Task Every_template_compiles() => Assert.Empty(await Engine.PrecompileAsync());
}
