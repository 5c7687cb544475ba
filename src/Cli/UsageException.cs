namespace ViewEngine.Cli;

/// <summary>
/// The command line is wrong. The message is shown, and the process returns <see cref="ExitCode.WrongUsage"/>.
/// </summary>
internal sealed class UsageException(string message) : Exception(message);
