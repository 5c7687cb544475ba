namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>The kind of token that is being read in CSS.</summary>
internal enum StylePart
{
    Code,

    /// <summary>After a '/' in code, until it is known whether a comment begins.</summary>
    Slash,
    Comment,

    /// <summary>After a '*' in a comment.</summary>
    CommentStar,
    String,

    /// <summary>After <c>url(</c>, until it is known whether a quote follows.</summary>
    UrlStart,

    /// <summary>In a <c>url(…)</c> without quotes.</summary>
    Url,
}
