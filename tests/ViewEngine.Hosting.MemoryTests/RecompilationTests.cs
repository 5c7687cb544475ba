using System.Text.Json;
using Xunit.Abstractions;

namespace ViewEngine.Hosting.MemoryTests;

public sealed class RecompilationTests(ITestOutputHelper log) : IDisposable
{
    private const int Recompilations = 2000;
    private const int Stretch = 500;
    private const long Megabyte = 1 << 20;

    private readonly string _root = Directory.CreateTempSubdirectory("viewengine-").FullName;
    private readonly List<WeakReference> _assemblies = [];

    public void Dispose() => Directory.Delete(_root, recursive: true);

    [Fact]
    public async Task Memory_is_flat_over_edits_of_a_typed_template()
    {
        using var engine = new TemplateEngine(new() { Root = _root });

        // The JSON serializer keeps the types of its last second or two, which are more on a faster machine.
        await AssertFlatAsync(mostAlive: 250, (number, options) =>
        {
            File.WriteAllText(Path.Join(_root, "page.cshtml"), $"@model string[]\n{Body(number)}@Model[0]");
            return RenderAsync(engine.GetTemplateAsync<object>("page"), options, new[] { "a" });
        });
    }

    // Each template gives the binder its own class, its own anonymous type and a model of another kind.
    [Fact]
    public async Task Memory_is_flat_over_evicted_strings_with_dynamic_models()
    {
        using var engine = new TemplateEngine(new() { CachedStrings = 8 });
        object[] models = [new { Name = "a" }, new Dictionary<string, object> { ["Name"] = "a" }, JsonElement.Parse("""{ "Name": "a" }""")];
        await AssertFlatAsync(mostAlive: 400, (number, options) => RenderAsync(
            engine.CompileAsync<object>(
                $"@functions {{ string Same(string text) => text; }}\n{Body(number)}@{{ dynamic own = new {{ Model.Name }}; }}@Same(own.Name)"),
            options,
            models[number % models.Length]));
    }

    private static string Body(int number) =>
        $"@{{ ((Action<object>)ViewData[\"Witness\"])(GetType().Assembly); }}<script>f(@(new {{ N = {number} }}))</script>";

    private static async Task<string> RenderAsync(Task<CompiledTemplate<object>> template, RenderOptions options, object model) =>
        await (await template).With(options).RenderAsync(model);

    private async Task AssertFlatAsync(int mostAlive, Func<int, RenderOptions, Task<string>> render)
    {
        var options = new RenderOptions
        {
            ViewData = new Dictionary<string, object?> { ["Witness"] = (Action<object>)(assembly => _assemblies.Add(new(assembly))) },
        };
        List<(long Heap, int Alive)> readings = [];
        for (int number = 1; number <= Recompilations; number++)
        {
            Assert.Equal($"<script>f({{\"N\":{number}}})</script>a", await render(number, options));
            if (number % Stretch == 0)
            {
                readings.Add(Measure(number));
            }
        }

        Assert.All(readings, reading => Assert.InRange(reading.Alive, 1, mostAlive));
        Assert.InRange(readings[^1].Heap - readings[0].Heap, long.MinValue, 8 * Megabyte);
    }

    private (long Heap, int Alive) Measure(int number)
    {
        // Unloading takes several collections, and more when one context holds another.
        for (int pass = 0; pass < 12; pass++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        var reading = (Heap: GC.GetTotalMemory(forceFullCollection: true), Alive: _assemblies.Count(assembly => assembly.IsAlive));
        log.WriteLine($"After {number}: {reading.Alive} loaded, heap {reading.Heap / Megabyte} MB, process {Environment.WorkingSet / Megabyte} MB");
        return reading;
    }
}
