namespace ViewEngine.Compiler.Emit;

/// <summary>
/// The little that differs between back ends. Each gives its page a <c>ContextualOutput</c> with the same methods.
/// </summary>
internal sealed record Dialect
{
    public static Dialect Standalone { get; } = new()
    {
        WritesUtf8 = true,
        FlushesInLoops = true,
        InlinesPartials = true,
        MarksNonces = true,
        IsMvcPage = false,
    };

    /// <summary>Whether the author's text is given as UTF-8 constants, or else as strings.</summary>
    public bool WritesUtf8 { get; init; }

    /// <summary>Whether loops ask <c>ShouldFlush</c> and await <c>FlushAsync</c>.</summary>
    public bool FlushesInLoops { get; init; }

    /// <summary>
    /// Whether <c>@await Html.PartialAsync(…)</c> in text becomes <c>RenderPartialAsync</c>, which needs no buffer.
    /// </summary>
    public bool InlinesPartials { get; init; }

    /// <summary>Whether <c>Nonce()</c> is called at the end of script and style start tags that have none.</summary>
    public bool MarksNonces { get; init; }

    /// <summary>Whether the class is one of MVC's pages, with its <c>Write</c> methods and its form helpers.</summary>
    public bool IsMvcPage { get; init; } = true;
}
