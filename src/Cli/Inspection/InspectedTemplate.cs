using ViewEngine.Compiler;

namespace ViewEngine.Cli.Inspection;

/// <summary>What the compiler says about one template.</summary>
internal sealed record InspectedTemplate(string Path, string Text, IReadOnlyList<SiteReport> Sites, IReadOnlyList<Finding> Errors)
{
    /// <summary>Whether it could be a view under stock Razor, which writes nothing else.</summary>
    public bool IsHtml => Shared.OutputLanguages.OfTemplate(Path).Kind == TemplateKind.Html;
}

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

    public override string ToString() => $"{Path}({Line},{Column}): {LevelName} {Code}: {Message}";
}
