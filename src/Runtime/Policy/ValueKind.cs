namespace ViewEngine.Policy;

/// <summary>What a value is, as its type says. These are the rows of <see cref="TreatmentTable"/>.</summary>
internal enum ValueKind
{
    Null,
    Boolean,
    Number,

    /// <summary>A date, a time of day, or both.</summary>
    Date,

    /// <summary>A string, a character, a member of an enum, or what a text template wrote.</summary>
    Text,

    /// <summary>ASP.NET Core's <c>StringValues</c>, which is both a text and a list.</summary>
    TextList,

    /// <summary>A URL, path or query whose delimiters keep their meaning, such as a <see cref="Uri"/>.</summary>
    Url,

    /// <summary>Any other data, such as a list, a record or a <see cref="Guid"/>.</summary>
    Object,

    /// <summary><c>Html.Raw</c> and <c>HtmlString</c>.</summary>
    Raw,

    TrustedHtml,
    TrustedScript,
    TrustedStyle,
    TrustedUrl,
    TrustedCodeUrl,

    /// <summary>A translation from <c>IHtmlLocalizer</c>, which is HTML.</summary>
    Localized,

    /// <summary>An <c>IHtmlContent</c> that encoded nothing, or only numbers and booleans.</summary>
    HelperHtml,

    /// <summary>An <c>IHtmlContent</c> that is all encoded text, as from <c>Html.DisplayFor</c>.</summary>
    HelperText,

    /// <summary>An <c>IHtmlContent</c> with markup of its own and encoded text, such as a <c>TagBuilder</c>.</summary>
    HelperHtmlWithText,

    /// <summary>Any of those three in a template that is not HTML.</summary>
    HelperInOtherLanguage,

    /// <summary>What an HTML partial, section or function wrote, if that is only the author's text.</summary>
    Html,

    /// <summary>The same with values in it, which are encoded for HTML and for nothing else.</summary>
    HtmlWithValues,

    /// <summary>Outside HTML, what a partial in the template's own language wrote, if it has no values.</summary>
    Source,

    /// <summary>The same with values in it.</summary>
    SourceWithValues,

    /// <summary>The same in XML, whose entities can be decoded again.</summary>
    XmlWithValues,

    /// <summary>What a partial in another language wrote, such as a script for an HTML page.</summary>
    OtherLanguage,
}
