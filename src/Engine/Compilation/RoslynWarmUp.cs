using ViewEngine.Loading;

namespace ViewEngine.Compilation;

/// <summary>
/// Nearly all of a first compilation goes into turning Razor and Roslyn themselves into machine code. A second core
/// takes on their later stages, while the real template is still in the earlier ones.
/// </summary>
internal static class RoslynWarmUp
{
    // As little as reaches the rewriters and the code generator. One that resembled a template would keep both cores on
    // the same methods, one waiting for the other.
    private const string Sample = """
        class Sample
        {
            static object create = (System.Func<object>)(() => null);
            async System.Threading.Tasks.Task Run(System.Threading.Tasks.Task task) { await task; }
        }
        """;

    private static int _started;

    public static void Start(ReferenceSet references)
    {
        bool isFirstCall = Interlocked.Exchange(ref _started, 1) == 0;
        if (isFirstCall && Environment.ProcessorCount > 1)
        {
            // A failure here is of no interest: the real compilation meets it too, and reports it.
            _ = Task.Factory.StartNew(
                () => Run(references),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
        }
    }

    private static void Run(ReferenceSet references)
    {
        BatchCompiler.Emit(BatchCompiler.Create([], references, commonOnly: true), out _);
        BatchCompiler.Emit(BatchCompiler.Create([BatchCompiler.Parse(Sample)], references, commonOnly: true), out _);
    }
}
