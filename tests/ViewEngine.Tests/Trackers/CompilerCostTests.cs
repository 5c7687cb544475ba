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
    [InlineData("<script>var h = '';", "h += '<b>@Model.A</b>'; function f(s) { h = s + h; } f(h); o.x = { h, o }; g(o);", "e.innerHTML = h</script>")]
    [InlineData("<a href=\"", "@foreach (var a in Model.A) {<text>/@a</text>}", "\">")]
    [InlineData("", "@try {<p title=\"@Model.A\"></p>} catch {<b></b>}", "")]
    public void Four_times_the_template_costs_about_four_times_as_much(string before, string repeated, string after)
    {
        // The first compilation also builds tables that the others share.
        CostOf(1);

        // The lower bound shows that the measure sees the compiler's work.
        Assert.InRange((double)CostOf(240) / CostOf(60), 3, 5.5);

        long CostOf(int count)
        {
            var source = new TemplateSource("/a.cshtml", "a.cshtml", before + string.Concat(Enumerable.Repeat(repeated, count)) + after);
            return BytesAllocatedBy(() => Assert.Empty(TemplateCompiler.Compile(source, [], new()).Diagnostics));
        }
    }

    /// <summary>Razor's parser and its later phases would copy all that came before, for each of these.</summary>
    [Theory]
    [InlineData("", "<p>a</p>\n", "")]
    [InlineData("<div>", "a<br>\r\n", "</div>")]
    [InlineData("", "<br><br></br></span>", "")]
    [InlineData("", "<script></script> ", "")]
    [InlineData("<path d=\"", "1 2 3 4 ", "\"/>")]
    [InlineData("@if (Model.A) {<div>", "<p>a</p> ", "</div>}")]
    [InlineData("@section S {", "<p>a</p><br>", "}")]
    [InlineData("", "  @Model\n", "")]
    public void Ten_times_the_siblings_cost_about_ten_times_as_much(string before, string repeated, string after)
    {
        CostOf(1);

        Assert.InRange((double)CostOf(2000) / CostOf(200), 5, 12);

        long CostOf(int count)
        {
            var source = new TemplateSource("/a.cshtml", "a.cshtml", before + string.Concat(Enumerable.Repeat(repeated, count)) + after);
            var options = new CompilerOptions { Sizes = new() { LargeTemplate = 0 } };
            return BytesAllocatedBy(() => Assert.Empty(TemplateCompiler.Compile(source, [], options).Diagnostics));
        }
    }

    [Fact]
    public void The_measure_counts_the_threads_that_the_work_starts()
    {
        const int Size = 1_000_000;

        long bytes = BytesAllocatedBy(() =>
        {
            var thread = new Thread(() => GC.KeepAlive(new byte[Size]));
            thread.Start();
            thread.Join();
        });

        Assert.InRange(bytes, Size, 2 * Size);
    }

    /// <summary>
    /// The compiler works on a thread of its own, and the total of the process would include other tests. An
    /// <see cref="AsyncLocal{T}"/> is told on each thread when the work begins and ends there, so it reads that thread's count.
    /// </summary>
    private static long BytesAllocatedBy(Action work)
    {
        long total = 0;
        var isWorking = new AsyncLocal<bool>(change =>
        {
            long count = GC.GetAllocatedBytesForCurrentThread();
            Interlocked.Add(ref total, change.CurrentValue ? -count : count);
        });
        isWorking.Value = true;
        work();
        isWorking.Value = false;
        return total;
    }
}
