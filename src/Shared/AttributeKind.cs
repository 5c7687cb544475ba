#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>The language of an attribute's value.</summary>
internal enum AttributeKind
{
    Plain,
    LinkUrl,
    MediaUrl,
    CodeUrl,
    SourceSet,
    SpaceSeparatedUrls,
    SemicolonSeparatedUrls,
    Refresh,
    Script,

    /// <summary>A script expression whose result is parsed as HTML, such as <c>x-html</c>.</summary>
    MarkupScript,

    /// <summary>htmx's events, with scripts as their filters.</summary>
    HtmxTrigger,

    /// <summary>JSON, or a script expression after <c>js:</c>, as in <c>hx-vals</c>.</summary>
    HtmxObject,

    /// <summary>Text, or a script expression after <c>js:</c>, as in <c>hx-confirm</c>.</summary>
    HtmxText,
    Style,
    Document,
}
