namespace ViewEngine;

/// <summary>What a value's type says about its text.</summary>
internal enum ValueKind
{
    /// <summary>Nothing: it is data.</summary>
    Text,

    /// <summary><c>Html.Raw</c> and <c>HtmlString</c>, which pass in every position.</summary>
    Raw,

    /// <summary>Finished HTML from a helper or a fragment.</summary>
    Html,

    /// <summary>Finished HTML with values in it, which were encoded for HTML and for nothing else.</summary>
    HtmlWithValues,

    /// <summary>A translation as HTML, which is read as its text outside HTML.</summary>
    Localized,

    /// <summary>A URL, path or query whose delimiters keep their meaning, such as a <see cref="Uri"/>.</summary>
    Url,

    TrustedHtml,
    TrustedScript,
    TrustedStyle,
    TrustedUrl,
    TrustedCodeUrl,
}
