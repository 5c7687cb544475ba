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
    Style,
    Document,
}
