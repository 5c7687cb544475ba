namespace ViewEngine.Generator.Analyzer;

/// <summary>What a static type says about how a value is written.</summary>
internal enum ValueSort
{
    /// <summary>A number, a boolean or null.</summary>
    Scalar,

    /// <summary><c>IHtmlContent</c> or <c>TrustedContent</c>.</summary>
    Content,

    /// <summary>A string, or a type that stands for one.</summary>
    Text,

    /// <summary>A character or an enum. It is text, but too short to be a query or a style sheet.</summary>
    Word,

    /// <summary>A <c>Uri</c>, or a part of one such as <c>QueryString</c>.</summary>
    Url,

    /// <summary><c>dynamic</c>, <c>object</c> or a type parameter, which may be a string.</summary>
    Unknown,

    /// <summary>An object with a <c>ToString</c> of its own, whose text a script may have relied on.</summary>
    ObjectWithText,

    /// <summary>Data with no text of a user's in it: a date, a <c>Guid</c> or a list of numbers.</summary>
    PlainData,

    /// <summary>Any other data, such as a record. Stock Razor's text for it is no valid script.</summary>
    Data,
}
