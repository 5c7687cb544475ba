using System.Text;

namespace ViewEngine.Cli;

/// <summary>What a command has of its process, so that tests can run one without starting a process.</summary>
internal sealed class Terminal(Func<Stream> openInput, Stream output, TextWriter error)
{
    public Func<Stream> OpenInput { get; } = openInput;

    /// <summary>Standard output, for bytes.</summary>
    public Stream Output { get; } = output;

    /// <summary>Standard output, for text in UTF-8. It is flushed when the command ends.</summary>
    public TextWriter Text { get; } = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);

    public TextWriter Error { get; } = error;

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Where compiled templates are kept, or null.</summary>
    public string? CacheDirectory { get; init; }

    public static Terminal OfProcess() => new(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.Error)
    {
        IsInteractive = !Console.IsErrorRedirected,
        CacheDirectory = Variable("VIEWENGINE_CACHE") ?? (UserCaches() is { } caches ? Path.Join(caches, "viewengine") : null),
    };

    private static string? UserCaches() =>
        OperatingSystem.IsWindows() ? Variable("LOCALAPPDATA")
        : Variable("XDG_CACHE_HOME") ?? (Variable("HOME") is { } home ? Path.Join(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache") : null);

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
