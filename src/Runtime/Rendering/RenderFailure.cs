using System.Diagnostics;
using ViewEngine.Shared;

namespace ViewEngine.Rendering;

/// <summary>Turns what a render threw into a message with the template's line.</summary>
internal static class RenderFailure
{
    /// <param name="exception">What was thrown.</param>
    /// <param name="fallbackPath">The template to name when no frame has symbols, as under Native AOT.</param>
    /// <param name="host">Knows more about dynamic models.</param>
    public static TemplateException Locate(Exception exception, string fallbackPath, TemplateHost? host = null)
    {
        var (code, message) = exception switch
        {
            RenderException known => (known.Code, known.Message),
            InsufficientExecutionStackException => (
                DiagnosticCodes.Limit,
                "Functions call each other too deeply. Look for a cycle in the model, or a call that never ends."),

            // By name, so that programs without dynamic models do not carry the binder.
            _ when exception.GetType().Name == "RuntimeBinderException" =>
                (DiagnosticCodes.Model, host?.ExplainBinding(exception.Message) ?? exception.Message),
            _ => (DiagnosticCodes.TemplateThrew, $"The template threw {exception.GetType().Name}: {exception.Message}"),
        };
        var frame = Array.Find(new StackTrace(exception, fNeedFileInfo: true).GetFrames(), IsInTemplate);
        TemplateDiagnostic diagnostic = frame is null
            ? new(code, message, fallbackPath)
            : new(code, message, frame.GetFileName()!, frame.GetFileLineNumber(), frame.GetFileColumnNumber());
        return new TemplateException(diagnostic, exception);
    }

    private static bool IsInTemplate(StackFrame frame) =>
        frame.GetFileLineNumber() > 0
        && frame.GetFileName()?.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase) == true;
}
