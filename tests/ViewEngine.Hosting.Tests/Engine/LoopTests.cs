namespace ViewEngine.Hosting.Tests.Engine;

/// <summary>Loops send their output as they go where C# allows an await, and are cancelled everywhere.</summary>
public class LoopTests
{
    private const string Model = "@model IEnumerable<int>\n";

    [Theory]
    [InlineData("@foreach (var n in Model) { var row = new { LifeSpan = n }; <p>@row.LifeSpan</p> }")]
    [InlineData("@foreach (var n in Model) { <p>@n.ToString().AsSpan().Length</p> }")]
    [InlineData("@foreach (var n in Model) { var digits = n.ToString().AsSpan(); <p>@digits.Length</p> }")]
    [InlineData("@foreach (var line in \"a\".AsSpan().EnumerateLines()) { <p>@line</p> }@foreach (var n in Model) { <p>@n</p> }")]
    [InlineData("@{ Span<int> one = stackalloc int[1]; foreach (var n in one) { <p>@n</p> } }@foreach (var n in Model) { <p>@n</p> }")]
    [InlineData("@{ void Row(int n) { <p>@n</p> } foreach (var n in Model) Row(n); }")]
    [InlineData("@{ var rows = Model.GetEnumerator(); next: if (rows.MoveNext()) { <p>@rows.Current</p> goto next; } }")]
    [InlineData("@functions { class Box { public string Layout; } }<p>@Model.GetType().IsClass</p>@foreach (var n in Model) { var box = new Box { Layout = \"wide\" }; <p>@box.Layout</p> }")]
    public async Task A_loop_streams_whatever_its_names_are(string page)
    {
        var template = await Strings.Engine.CompileAsync<IEnumerable<int>>(Model + page);
        using var stream = new MemoryStream();
        long sentBeforeEnd = 0;
        await template.RenderAsync(stream, Enumerable.Range(0, 20_000).Select(n => Note(n, () => sentBeforeEnd = stream.Length)));
        Assert.InRange(sentBeforeEnd, 1, stream.Length - 1);
    }

    [Theory]
    [InlineData("@foreach (var line in MemoryExtensions.EnumerateLines(\"a\")) { foreach (var n in Model) { <p>@n</p> } }")]
    [InlineData("@{ var text = MemoryExtensions.Trim(\"a\"); }@foreach (var n in Model) { <p>@n @text.Length</p> }")]
    [InlineData("@{ var text = MemoryExtensions.Trim(\"a\"); }@foreach (var n in Model) { <p>@n</p> }@text.Length")]
    [InlineData("@{ var text = MemoryExtensions.Trim(\"a\"); }@for (var i = 0; i < 2; i++) { <b>@text.Length</b> foreach (var n in Model) { <p>@n</p> } }")]
    [InlineData("@{ var counts = new int[1]; ref var count = ref counts[0]; }@foreach (var n in Model) { <p>@(count++)</p> }")]
    [InlineData("@using (new System.Threading.Lock().EnterScope()) { foreach (var n in Model) { <p>@n</p> } }")]
    [InlineData("@{ using var scope = new System.Threading.Lock().EnterScope(); }@foreach (var n in Model) { <p>@n</p> }")]
    [InlineData("@functions { ref struct Cursor { public int At; } bool Start(out Cursor cursor) { cursor = new(); return true; } }@if (Start(out var cursor)) { foreach (var n in Model) { <p>@(cursor.At++)</p> } }")]
    [InlineData("@lock (Model) { foreach (var n in Model) { <p>@n</p> } }")]
    [InlineData("@{ void Rows() { foreach (var n in Model) { <p>@n</p> } } Rows(); }")]
    [InlineData("@{ Func<object, object> rows = @<ul>@foreach (var n in Model) { <li>@n</li> }</ul>; }@rows(0)")]
    public async Task A_loop_that_cannot_await_renders_and_is_cancelled(string page)
    {
        var template = await Strings.Engine.CompileAsync<IEnumerable<int>>(Model + page);
        Assert.Matches("<(p|li)>0", await template.RenderAsync([0]));

        using var cancellation = new CancellationTokenSource();
        int taken = 0;
        var rows = Enumerable.Range(0, 1000).Select(n => Note(taken++, cancellation.Cancel));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => template.RenderAsync(rows, cancellation.Token).AsTask());
        Assert.Equal(1, taken);
    }

    private static int Note(int row, Action note)
    {
        note();
        return row;
    }
}
