using ViewEngine.Loading;

namespace ViewEngine.Compilation;

/// <summary>
/// Nearly all of a first compilation goes into turning Razor and Roslyn themselves into machine code. While one core does
/// that for Razor, another does it for Roslyn, on code that resembles a template's.
/// </summary>
internal static class RoslynWarmUp
{
    private const string Sample = """
        using System;
        using System.Linq;
        using System.Threading.Tasks;
        using ViewEngine.CompilerServices;
        namespace Sample
        {
            internal sealed class Page : global::ViewEngine.Template<string[]>
            {
                public static readonly TemplateDefinition Known = new("", "", static () => new Page()) { LayoutLine = 1 };
                private static readonly OutputSite Site = new("", 1, 1, "");
                public override async Task ExecuteAsync()
                {
                    var output = ContextualOutput;
        #line 1 "sample.cshtml"
                    foreach (var item in Model)
                    {
                        output.Text("<p>"u8);
                        output.Value(Site, item.Length);
                        if (output.ShouldFlush) await output.FlushAsync();
                    }
                }
            }
        }
        """;

    private static int _started;

    public static void Start(ReferenceSet references)
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref _started, 1) == 0)
        {
            // A failure here is of no interest: the real compilation meets it too, and reports it.
            _ = Task.Factory.StartNew(() => Run(references), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    private static void Run(ReferenceSet references) => BatchCompiler.Emit(BatchCompiler.Create([BatchCompiler.Parse(Sample)], references), out _);
}
