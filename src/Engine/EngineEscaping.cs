using Microsoft.Extensions.Logging;

namespace ViewEngine;

/// <summary>Joins an engine's escaping options with its logger and its own choices.</summary>
internal static partial class EngineEscaping
{
    /// <returns>A copy if anything is added, since the original may serve other engines.</returns>
    public static EscapingOptions Of(TemplateEngineOptions options)
    {
        if (options is { Logger: null, StockCompatible: null, DefuseInterpolation: null })
        {
            return options.Escaping;
        }

        var copy = options.Escaping.Copy();
        copy.StockCompatible = options.StockCompatible ?? copy.StockCompatible;
        copy.DefuseInterpolation = options.DefuseInterpolation ?? copy.DefuseInterpolation;
        if (options.Logger is { } logger)
        {
            copy.OnBlocked += blocked =>
                LogBlocked(logger, blocked.Path, blocked.Line, blocked.Column, blocked.Code, blocked.Message);
            copy.Reminder = copy.StockCompatible is null
                ? new("TemplateEngineOptions.StockCompatible", warning => LogChoiceMissing(logger, warning))
                : null;
        }

        return copy;
    }

    [LoggerMessage(
        EventId = 26,
        EventName = "BlockedValue",
        Level = LogLevel.Warning,
        Message = "{Template}({Line},{Column}): {Code}: {Reason}")]
    private static partial void LogBlocked(
        ILogger logger,
        string template,
        int line,
        int column,
        string code,
        string reason);

    [LoggerMessage(EventId = 45, EventName = "StockChoiceMissing", Level = LogLevel.Warning, Message = "{Warning}")]
    private static partial void LogChoiceMissing(ILogger logger, string warning);
}
