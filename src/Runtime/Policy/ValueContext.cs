namespace ViewEngine.Policy;

/// <summary>The kinds of place that a <see cref="Rule"/> can tell apart. The innermost language decides.</summary>
public enum ValueContext
{
    /// <summary>Element text, a comment, or any place in plain text, Markdown prose, shell or SQL.</summary>
    Text,

    /// <summary>An attribute whose value is plain text.</summary>
    Attribute,

    /// <summary>The name of an element or attribute, or part of an unquoted name in SQL.</summary>
    Name,

    /// <summary>A script, a handler or JSON, with its strings.</summary>
    Script,

    /// <summary>A style sheet or a style attribute, with its strings.</summary>
    Style,

    /// <summary>A link's URL, where the value stands before the path.</summary>
    Link,

    /// <summary>The URL of an image or other media, where the value stands before the path.</summary>
    Media,

    /// <summary>A URL that loads code, where the value stands before the path.</summary>
    CodeUrl,

    /// <summary>The path, query or fragment of a URL whose start the author wrote.</summary>
    UrlPart,

    /// <summary>A whole <c>srcset</c>, <c>ping</c> or refresh, which may contain several URLs.</summary>
    UrlList,
}
