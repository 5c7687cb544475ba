namespace ViewEngine.Escaping;

/// <summary>The kinds of place that differ in what they accept besides data.</summary>
internal enum Place
{
    /// <summary>Element text, where markup is live.</summary>
    Markup,

    /// <summary>An attribute value, a comment or a <c>textarea</c>: HTML's entities work, but markup does not.</summary>
    MarkupText,

    /// <summary>A tag's name or the space between its attributes.</summary>
    Tag,

    /// <summary>A string, regular expression or comment of a script or style sheet.</summary>
    Literal,

    Script,
    Style,
    Url,
    CodeUrl,

    /// <summary>In a kind besides HTML and its kin, a place where that kind's own source can stand.</summary>
    Source,
}
