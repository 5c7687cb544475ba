namespace ViewEngine.Cli;

/// <summary>What the process returns.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;

    /// <summary>What shells report for a program that Ctrl+C has stopped.</summary>
    public const int Interrupted = 130;
}
