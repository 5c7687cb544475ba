namespace ViewEngine;

/// <summary>A failure whose place is the template code that is running; <see cref="RenderFailure"/> finds that place.</summary>
internal sealed class RenderException(string code, string message) : InvalidOperationException(message)
{
    public string Code { get; } = code;
}
