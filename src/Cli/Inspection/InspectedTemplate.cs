using ViewEngine.Compiler;

namespace ViewEngine.Cli.Inspection;

/// <summary>What the compiler says about one template.</summary>
internal sealed record InspectedTemplate(
    string Path,
    string Text,
    IReadOnlyList<SiteReport> Sites,
    IReadOnlyList<Finding> Errors)
{
    /// <summary>Whether the application renders it with <c>StockCompatible</c>.</summary>
    public bool IsStockCompatible { get; init; }

    /// <summary>The application's choice of <c>DefuseInterpolation</c>.</summary>
    public InterpolatingFramework Framework { get; init; }

    /// <summary>Whether it could be a view under stock Razor, which writes nothing else.</summary>
    public bool IsHtml => Shared.OutputLanguages.OfTemplate(Path).Kind == TemplateKind.Html;
}
