using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace ViewEngine.AspNetCore.Views;

/// <summary>The tag, script or other construct that a view has begun and not yet ended.</summary>
internal sealed class OpenConstruct
{
    // A page and its layouts have one ViewContext, and so write to one writer. A partial has its own of both.
    private static readonly ConditionalWeakTable<ViewContext, OpenConstruct> Shared = [];

    private bool _isShared;

    /// <summary>The encoders that a function's output needs there, or null if nothing is open.</summary>
    public string? Encoders { get; set; }

    /// <summary>The writer that it is open in.</summary>
    public TextWriter? Writer { get; set; }

    public static OpenConstruct Share(ViewContext context) =>
        Shared.GetValue(context, static _ => new() { _isShared = true });

    public static OpenConstruct? FindShared(ViewContext context) =>
        Shared.TryGetValue(context, out var shared) ? shared : null;

    /// <returns>This object with nothing open, or null if other views have it.</returns>
    public OpenConstruct? ForNextView(ViewContext context)
    {
        if (_isShared || FindShared(context) is not null)
        {
            return null;
        }

        (Encoders, Writer) = (null, null);
        return this;
    }
}
