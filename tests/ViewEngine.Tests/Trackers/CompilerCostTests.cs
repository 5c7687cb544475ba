using ViewEngine.Compiler;

namespace ViewEngine.Tests.Trackers;

/// <summary>Allocated bytes stand in for time, since a clock would make the test depend on the machine.</summary>
public class CompilerCostTests
{
    [Theory]
    [InlineData("", "<a href=\"/a/@Model.A\" title=@Model.B>@Model.C</a>", "")]
    [InlineData("<input ", "@if (Model.A) {<text> a</text>}", ">")]
    [InlineData("<script>", "@if (Model.A) {<text>f('@Model.B');</text>}", "</script>")]
    [InlineData("<script>a = '<b>'", "@if (Model.A) {<text> + '<i>@Model.B</i>'</text>}", "</script>")]
    [InlineData("<script>a = '<b>", "@Model.A <i></i>\\n", "'</script>")]
    [InlineData("<a href=\"", "@foreach (var a in Model.A) {<text>/@a</text>}", "\">")]
    [InlineData("", "@try {<p title=\"@Model.A\"></p>} catch {<b></b>}", "")]
    public void Four_times_the_template_costs_about_four_times_as_much(string before, string repeated, string after)
    {
        CostOf(1);

        Assert.InRange((double)CostOf(240) / CostOf(60), 1, 5.5);

        long CostOf(int count)
        {
            var source = new TemplateSource("/a.cshtml", "a.cshtml", before + string.Concat(Enumerable.Repeat(repeated, count)) + after);
            long start = GC.GetAllocatedBytesForCurrentThread();
            Assert.Empty(TemplateCompiler.Compile(source, [], new()).Diagnostics);
            return GC.GetAllocatedBytesForCurrentThread() - start;
        }
    }
}
