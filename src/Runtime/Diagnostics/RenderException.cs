namespace ViewEngine;

/// <summary>A failure in the template code that is running. The renderer adds that code's location.</summary>
internal sealed class RenderException(string code, string message) : InvalidOperationException(message)
{
    public string Code { get; } = code;
}
