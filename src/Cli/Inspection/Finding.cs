using ViewEngine.Compiler;

namespace ViewEngine.Cli.Inspection;

internal enum Level
{
    Error,
    Warning,
    Note,
}

/// <summary>One thing that a check reports, at its first location.</summary>
internal sealed record Finding(Level Level, string Code, string Message, string Path, int Line, int Column)
{
    /// <summary>What it may have in common with other findings. Null if it always stands alone.</summary>
    public Cause? Cause { get; init; }

    /// <summary>The message with the cause for its subject.</summary>
    public string? MessageForGroup { get; init; }

    /// <summary>The later findings that it stands for.</summary>
    public IReadOnlyList<Finding> Others { get; init; } = [];

    public int Count => 1 + Others.Count;

    public string LevelName => Level.ToString().ToLowerInvariant();

    public static Finding Of(CompilerDiagnostic error) =>
        new(Level.Error, error.Code, error.Message, error.Position.Path, error.Position.Line, error.Position.Column);

    public static Finding Of(TemplateDiagnostic error) =>
        new(Level.Error, error.Code, error.Message, error.Path, error.Line, error.Column);

    public override string ToString() => $"{Path}({Line},{Column}): {LevelName} {Code}: {Message}";
}
