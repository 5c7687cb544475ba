using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;
using ViewEngine.Benchmarks.Engines;

namespace ViewEngine.Benchmarks;

/// <summary>Each page by each engine, as UTF-8 to a pipe.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[SuppressMessage("Performance", "CA1822:Mark members as static", Justification = "BenchmarkDotNet calls instance methods.")]
public class PageBenchmarks
{
    internal static readonly Sink Output = new();

    public static IEnumerable<Page> AllPages => Contenders.All["RazorSlices"].Keys.Select(name => new Page(name));

    public static IEnumerable<Page> SimplePages => Contenders.All["HandWritten"].Keys.Select(name => new Page(name));

    [Benchmark(Baseline = true)]
    [ArgumentsSource(nameof(AllPages))]
    public ValueTask RazorSlices(Page page) => page.RenderAsync();

    [Benchmark]
    [ArgumentsSource(nameof(AllPages))]
    public ValueTask BuildTime(Page page) => page.RenderAsync();

    [Benchmark]
    [ArgumentsSource(nameof(AllPages))]
    public ValueTask RunTime(Page page) => page.RenderAsync();

    [Benchmark]
    [ArgumentsSource(nameof(SimplePages))]
    public ValueTask HandWritten(Page page) => page.RenderAsync();

    [Benchmark]
    [ArgumentsSource(nameof(SimplePages))]
    public ValueTask Handlebars(Page page) => page.RenderAsync();

    [Benchmark]
    [ArgumentsSource(nameof(SimplePages))]
    public ValueTask Fluid(Page page) => page.RenderAsync();

    [Benchmark]
    [ArgumentsSource(nameof(AllPages))]
    public ValueTask StockMvc(Page page) => page.RenderAsync();

    [Benchmark]
    [ArgumentsSource(nameof(AllPages))]
    public ValueTask ViewEngineMvc(Page page) => page.RenderAsync();

    /// <summary>A page, rendered by the engine that the calling benchmark is named for.</summary>
    public sealed class Page(string name)
    {
        private string? _engine;
        private Render? _render;

        public override string ToString() => name;

        internal ValueTask RenderAsync([System.Runtime.CompilerServices.CallerMemberName] string engine = "")
        {
            if (!ReferenceEquals(engine, _engine))
            {
                (_engine, _render) = (engine, Contenders.All[engine][name]);
            }

            return _render!(Output.Reset());
        }
    }
}
