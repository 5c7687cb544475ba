using System.Buffers;
using System.IO.Pipelines;
using System.Text;

namespace ViewEngine.Hosting.Tests.Engine;

public sealed class DestinationTests
{
    private const string Rows = "@model IEnumerable<string>\n@foreach (var row in Model) {<p>@row</p>}";

    [Theory]
    [InlineData(1)]
    [InlineData(20_000)]
    public async Task Every_destination_gets_the_same_text(int count)
    {
        var template = await Strings.Engine.CompileAsync<IEnumerable<string>>(Rows);
        var model = Enumerable.Repeat("Köln 🙂 <", count);
        string expected = "<p>Köln 🙂 &lt;</p>".Repeat(count);
        using MemoryStream stream = new(), piped = new();
        using var writer = new StringWriter();
        var buffer = new ArrayBufferWriter<byte>();

        await template.RenderAsync(stream, model);
        await template.RenderAsync(PipeWriter.Create(piped), model);
        await template.RenderAsync(buffer, model);
        await template.RenderAsync(writer, model);

        Assert.Equal(expected, await template.RenderAsync(model));
        Assert.Equal(expected, writer.ToString());
        Assert.All([stream.ToArray(), piped.ToArray(), buffer.WrittenSpan.ToArray()], bytes => Assert.Equal(expected, Encoding.UTF8.GetString(bytes)));
    }

    [Fact]
    public async Task A_long_page_is_streamed_and_waits_for_its_reader()
    {
        var template = await Strings.Engine.CompileAsync<IEnumerable<string>>(Rows);
        var pipe = new Pipe();
        var render = template.RenderAsync(pipe.Writer, Enumerable.InfiniteSequence(0, 1).Select(n => $"{n}")).AsTask();

        var read = await pipe.Reader.ReadAsync();
        Assert.StartsWith("<p>0</p><p>1</p>", Encoding.UTF8.GetString(read.Buffer));
        Assert.False(render.IsCompleted);

        await pipe.Reader.CompleteAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => render);
    }

    [Fact]
    public async Task A_template_can_send_what_it_has_before_it_waits()
    {
        var template = await Strings.Engine.CompileAsync<Task<string>>("@model Task<string>\n<h1>@await FlushAsync()@await Model</h1>");
        var slow = new TaskCompletionSource<string>();
        using var writer = new StringWriter();

        var render = template.RenderAsync(writer, slow.Task);
        Assert.Equal("<h1>", writer.ToString());
        slow.SetResult("done");
        await render;
        Assert.Equal("<h1>done</h1>", writer.ToString());
    }

    [Fact]
    public async Task Cancellation_stops_a_loop_a_wait_and_a_compilation()
    {
        var rows = await Strings.Engine.CompileAsync<IEnumerable<string>>(Rows);
        var waiting = await Strings.Engine.CompileAsync<int>("@{ await Task.Delay(-1, RenderAborted); }");
        using var cancellation = new CancellationTokenSource();
        var wait = waiting.RenderAsync(0, cancellation.Token).AsTask();
        var endless = Enumerable.InfiniteSequence(0, 1).Select(n =>
        {
            if (n == 100)
            {
                cancellation.Cancel();
            }

            return "row";
        });

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => rows.RenderAsync(endless, cancellation.Token).AsTask());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => wait);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Strings.Engine.RenderStringAsync("new", null, cancellation.Token));
    }

    [Fact]
    public async Task A_short_page_that_fails_has_written_nothing()
    {
        var template = await Strings.Engine.CompileAsync<IEnumerable<string>>(Rows);
        using var stream = new MemoryStream();
        await Assert.ThrowsAsync<TemplateException>(() => template.RenderAsync(stream, Enumerable.Range(0, 9).Select(n => $"{1 / (5 - n)}")).AsTask());
        Assert.Equal(0, stream.Length);
    }

    [Fact]
    public async Task No_render_sees_the_text_of_another_whichever_way_that_one_ends()
    {
        using var site = new Site
        {
            ["page"] = """
                @model (string Text, int Rows, Func<Task> Midway)
                @{ Layout = Model.Rows % 2 == 0 ? "_Frame" : null; }
                @section Foot {@Model.Text}@for (int i = 0; i < Model.Rows; i++) {<p>@Model.Text</p>}<a href="@(Model.Text)@await Html.PartialAsync("_Part", Model)"></a>
                """,
            ["_Part"] = "@model (string Text, int Rows, Func<Task> Midway)\n@(Model.Text)@{ await Model.Midway(); }",
            ["_Frame"] = "@RenderBody()@await RenderSectionAsync(\"Foot\")",
        };
        var template = await site.Engine.GetTemplateAsync<(string, int, Func<Task>)>("page");

        await Parallel.ForAsync(0, 3000, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (number, _) =>
        {
            var (text, rows) = ($"text{number}", number % 7 == 0 ? 3000 + (number % 2) : number % 10);
            using var cancellation = new CancellationTokenSource();
            using var stream = number % 5 == 0 ? new MemoryStream(new byte[1]) : new MemoryStream();
            async Task MidwayAsync()
            {
                await Task.Yield();
                await ((number % 5) switch { 1 => cancellation.CancelAsync(), 2 => throw new FormatException(), _ => Task.CompletedTask });
            }

            var failure = await Record.ExceptionAsync(() => template.RenderAsync(stream, (text, rows, MidwayAsync), cancellation.Token).AsTask());

            string whole = $"{$"<p>{text}</p>".Repeat(rows)}<a href=\"{text}{text}\"></a>{(rows % 2 == 0 ? text : "")}";
            var type = failure is OperationCanceledException ? typeof(OperationCanceledException) : failure?.GetType();
            string written = Encoding.UTF8.GetString(stream.ToArray(), 0, (int)stream.Position);
            Assert.Equal((number % 5) switch { 0 => typeof(NotSupportedException), 1 => typeof(OperationCanceledException), 2 => typeof(TemplateException), _ => null }, type);
            Assert.Equal(failure is null ? whole : whole[..written.Length], written);
        });
    }

    [Fact]
    public async Task A_body_that_is_kept_after_its_render_shows_no_other_renders_text()
    {
        using var site = new Site { ["page"] = "@{ Layout = \"_Frame\"; }body", ["_Frame"] = "@model List<object>\n@{ Model.Add(RenderBody()); }" };
        List<object> kept = [];
        await site.RenderAsync(kept);
        Assert.Throws<InvalidOperationException>(kept[0].ToString);
    }
}
