using Microsoft.Extensions.Logging;

namespace ViewEngine.AspNetCore;

/// <summary>Everything that this package logs. Applications filter by these event ids, so they must stay.</summary>
internal static partial class Log
{
    public const string Category = "ViewEngine";

    [LoggerMessage(1, LogLevel.Warning, "{Template}({Line},{Column}): {Code}: {Reason}")]
    public static partial void BlockedValue(
        this ILogger logger,
        string template,
        int line,
        int column,
        string code,
        string reason);

    [LoggerMessage(
        2,
        LogLevel.Warning,
        "VE0041: The {Count} views of {Assembly} are not protected: it was compiled without ViewEngine. "
        + "They render with stock Razor's HTML encoding.")]
    public static partial void LibraryNotProtected(this ILogger logger, int count, string? assembly);

    [LoggerMessage(
        3,
        LogLevel.Warning,
        "VE0041: Views come from {Compiler}. Any that it compiles itself are not protected.")]
    public static partial void UnknownCompiler(this ILogger logger, string? compiler);

    [LoggerMessage(
        4,
        LogLevel.Warning,
        "BlockedValues is ReportOnly: unsafe URLs, styles and names are logged and still written.")]
    public static partial void ReportOnly(this ILogger logger);

    [LoggerMessage(5, LogLevel.Information, "{Count} views are protected by contextual escaping.")]
    public static partial void ViewsProtected(this ILogger logger, int count);

    [LoggerMessage(6, LogLevel.Warning, "{Warning}")]
    public static partial void StockChoiceMissing(this ILogger logger, string warning);
}
