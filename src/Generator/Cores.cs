using System.Diagnostics.CodeAnalysis;

namespace ViewEngine.Generator;

/// <summary>
/// Runs work on at most one thread for each core. Given hundreds of tasks at once, the thread pool would add threads,
/// and each would keep its syntax trees alive through more garbage collections.
/// </summary>
internal static class Cores
{
    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1035:Do not use APIs banned for analyzers",
        Justification = "The output does not depend on it.")]
    public static readonly int Count = Environment.ProcessorCount;

    private static readonly TaskFactory Tasks =
        new(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Count).ConcurrentScheduler);

    public static Task<T> Run<T>(Func<T> work) => Tasks.StartNew(work, CancellationToken.None);
}
