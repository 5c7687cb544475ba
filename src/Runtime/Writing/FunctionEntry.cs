using System.ComponentModel;

namespace ViewEngine.CompilerServices;

/// <summary>Where the output stood when a function with markup began. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct FunctionEntry
{
    /// <summary>Its location. Null once it has ended, and while an iterator waits at a <c>yield</c>.</summary>
    internal OutputSite? Function { get; init; }

    /// <summary>Whether the output is collected, to be written with <see cref="Encoders"/>.</summary>
    internal bool IsCaptured { get; init; }

    /// <summary>Whether its caller drops all that it wrote if it fails, as with the body of a tag helper.</summary>
    internal bool HasOwnBuffer { get; init; }

    /// <summary>The caller's <see cref="TemplateOutput.UnseenEncoders"/>.</summary>
    internal string? Encoders { get; init; }

    /// <summary>In MVC, the writer that those apply to.</summary>
    internal TextWriter? Writer { get; init; }
}
