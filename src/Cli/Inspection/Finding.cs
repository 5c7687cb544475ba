using ViewEngine.Compiler;

namespace ViewEngine.Cli.Inspection;

internal enum Level
{
    Error,
    Warning,
    Note,
}

/// <summary>One line of a check.</summary>
internal sealed record Finding(Level Level, string Code, string Message, string Path, int Line, int Column)
{
    public string LevelName => Level.ToString().ToLowerInvariant();

    public static Finding Of(CompilerDiagnostic error) =>
        new(Level.Error, error.Code, error.Message, error.Position.Path, error.Position.Line, error.Position.Column);

    public static Finding Of(TemplateDiagnostic error) =>
        new(Level.Error, error.Code, error.Message, error.Path, error.Line, error.Column);

    public override string ToString() => $"{Path}({Line},{Column}): {LevelName} {Code}: {Message}";
}
