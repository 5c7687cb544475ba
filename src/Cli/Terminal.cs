using System.Text;

namespace ViewEngine.Cli;

/// <summary>What a command has of its process, so that tests can run one without starting a process.</summary>
internal sealed class Terminal(Func<Stream> openInput, Stream output, TextWriter error)
{
    public Func<Stream> OpenInput { get; } = openInput;

    /// <summary>Standard output, for bytes.</summary>
    public Stream Output { get; } = output;

    /// <summary>Standard output, for text in UTF-8. It is flushed when the command ends.</summary>
    public TextWriter Text { get; } =
        new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);

    public TextWriter Error { get; } = error;

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Where compiled templates are kept, or null.</summary>
    public string? CacheDirectory { get; init; }

    public static Terminal OfProcess() => new(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.Error)
    {
        IsInteractive = !Console.IsErrorRedirected,
        CacheDirectory = Variable("VIEWENGINE_CACHE") ?? DefaultCacheDirectory(),
    };

    private static string? DefaultCacheDirectory() =>
        UserCaches() is { } caches ? Path.Join(caches, "viewengine") : null;

    private static string? UserCaches()
    {
        if (OperatingSystem.IsWindows())
        {
            return Variable("LOCALAPPDATA");
        }

        if (Variable("XDG_CACHE_HOME") is { } caches)
        {
            return caches;
        }

        string belowHome = OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache";
        return Variable("HOME") is { } home ? Path.Join(home, belowHome) : null;
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
