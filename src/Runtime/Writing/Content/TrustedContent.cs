using ViewEngine.Policy;

namespace ViewEngine;

/// <summary>
/// Text that the application vouches for in one language. Anywhere else it is encoded like any string.
/// </summary>
public sealed class TrustedContent
{
    private readonly string _text;

    private TrustedContent(ValueKind kind, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Kind = kind;
        _text = text;
    }

    internal ValueKind Kind { get; }

    /// <summary>Markup, trusted in element text.</summary>
    public static TrustedContent Html(string html) => new(ValueKind.TrustedHtml, html);

    /// <summary>JavaScript, trusted as code in scripts and handlers.</summary>
    public static TrustedContent Script(string script) => new(ValueKind.TrustedScript, script);

    /// <summary>CSS, trusted as rules, declarations or a value.</summary>
    public static TrustedContent Style(string style) => new(ValueKind.TrustedStyle, style);

    /// <summary>A URL with any scheme, trusted in links and media but not where code is loaded.</summary>
    public static TrustedContent Url(string url) => new(ValueKind.TrustedUrl, url);

    /// <summary>A URL that is trusted everywhere, also where code is loaded.</summary>
    public static TrustedContent CodeUrl(string url) => new(ValueKind.TrustedCodeUrl, url);

    /// <summary>The text.</summary>
    public override string ToString() => _text;
}
