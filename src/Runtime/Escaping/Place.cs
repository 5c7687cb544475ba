namespace ViewEngine.Escaping;

/// <summary>
/// Where a value stands in the output. Two positions are different places when some kind of value is treated
/// differently in them. A site's place is that of its innermost encoder.
/// </summary>
internal enum Place
{
    /// <summary><c>&lt;p&gt;@v&lt;/p&gt;</c> in HTML, XHTML or SVG.</summary>
    ElementText,

    /// <summary><c>title="@v"</c>, a comment or a <c>textarea</c>: entities work here, but tags do not.</summary>
    Attribute,

    /// <summary><c>&lt;input @v&gt;</c>: among the attributes of a tag.</summary>
    Tag,

    /// <summary><c>&lt;h@(v)&gt;</c>, or the digits of an escape such as <c>&amp;#@(v);</c>.</summary>
    TagName,

    /// <summary><c>f(@v)</c>.</summary>
    ScriptValue,

    /// <summary><c>{ "a": @v }</c> in JSON.</summary>
    JsonValue,

    /// <summary><c>done_@v</c>: part of a name or number in a script.</summary>
    ScriptName,

    /// <summary><c>f('@v')</c>: a string, regular expression or comment of a script or style sheet.</summary>
    CodeString,

    /// <summary><c>color: @v</c>.</summary>
    StyleValue,

    /// <summary><c>style="@v"</c>, a selector or a property's name.</summary>
    StyleCode,

    /// <summary><c>&lt;a href="@v"&gt;</c>, up to the query.</summary>
    LinkUrl,

    /// <summary><c>&lt;img src="@v"&gt;</c>, up to the query.</summary>
    MediaUrl,

    /// <summary><c>&lt;script src="@v"&gt;</c>, up to the query.</summary>
    CodeUrl,

    /// <summary><c>srcset="@v"</c>: a whole list of URLs, or a whole refresh.</summary>
    UrlList,

    /// <summary><c>srcset="a.png @v"</c>: a number beside a URL, in a list or a refresh.</summary>
    UrlNumber,

    /// <summary><c>href="?q=@v"</c>: a query, a fragment or another part that is percent-encoded.</summary>
    UrlPart,

    /// <summary>A text template, or the title of a Markdown link.</summary>
    PlainText,

    /// <summary>A paragraph, heading or table cell of Markdown.</summary>
    MarkdownProse,

    /// <summary><c>id="@v"</c> in XML, XHTML or SVG.</summary>
    XmlAttribute,

    /// <summary><c>&lt;id&gt;@v&lt;/id&gt;</c> in XML, or <c>echo @v</c> in a shell script.</summary>
    Source,

    /// <summary><c>WHERE id = @v</c>.</summary>
    SqlValue,

    /// <summary>A string or comment of a shell script or SQL, a CDATA section of XML, or Markdown code.</summary>
    SourceString,

    /// <summary>A name in XML, or an unquoted one in SQL.</summary>
    SourceName,

    /// <summary>A place that the compiler could not decide, where a call might or might not write something.</summary>
    Nowhere,
}

/// <summary>Groups of places.</summary>
internal static class Places
{
    extension(Place place)
    {
        /// <summary>Whether a value here has a hand in the URL's scheme, host or path.</summary>
        public bool IsWholeUrl => place is Place.LinkUrl or Place.MediaUrl or Place.CodeUrl;

        public bool IsInUrl => place.IsWholeUrl || place is Place.UrlList or Place.UrlNumber or Place.UrlPart;

        /// <summary>Whether the reader decodes entities here, and sees no tags.</summary>
        public bool IsAttribute => place is Place.Attribute or Place.XmlAttribute;

        /// <summary>
        /// Whether a quote or an end tag could close it, so that trusted source is guarded. The encoders that only keep
        /// code inside its element have no place of their own.
        /// </summary>
        public bool CanBeClosed =>
            place.IsAttribute || place is Place.CodeString or Place.SourceString or Place.Nowhere;

        /// <summary>Whether source in the container's own language can stand here as it is.</summary>
        public bool TakesSource => place is Place.ElementText or Place.MarkdownProse or Place.Source or Place.SqlValue;
    }
}
