using Microsoft.Extensions.Logging;

namespace ViewEngine;

/// <summary>Sends blocked values to a logger.</summary>
internal static partial class BlockedValueLog
{
    /// <returns>A copy of <paramref name="escaping"/> that also logs; the original may serve other engines.</returns>
    public static EscapingOptions Attach(EscapingOptions escaping, ILogger logger)
    {
        var copy = escaping.Copy();
        copy.OnBlocked += blocked =>
            Log(logger, blocked.Path, blocked.Line, blocked.Column, blocked.Code, blocked.Message);
        return copy;
    }

    [LoggerMessage(
        EventId = 26,
        EventName = "BlockedValue",
        Level = LogLevel.Warning,
        Message = "{Template}({Line},{Column}): {Code}: {Reason}")]
    private static partial void Log(ILogger logger, string template, int line, int column, string code, string reason);
}
