namespace ViewEngine.Policy;

/// <summary>
/// Why a value would pass unencoded. Trust that does not count in a place is <see cref="None"/> there.
/// </summary>
public enum ValueTrust
{
    /// <summary>It is data.</summary>
    None,

    /// <summary><c>Html.Raw</c> or an <c>HtmlString</c>.</summary>
    Raw,

    /// <summary><see cref="TrustedContent.Html"/></summary>
    Html,

    /// <summary><see cref="TrustedContent.Script"/></summary>
    Script,

    /// <summary><see cref="TrustedContent.Style"/></summary>
    Style,

    /// <summary><see cref="TrustedContent.Url"/></summary>
    Url,

    /// <summary><see cref="TrustedContent.CodeUrl"/></summary>
    CodeUrl,
}
