#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>The part of a URL that its next character would belong to.</summary>
internal enum UrlPart
{
    Start,

    /// <summary>A first word, which a colon would make the scheme.</summary>
    Scheme,

    /// <summary>After <c>https:</c> and before its second slash.</summary>
    AfterScheme,

    /// <summary>After a leading <c>/</c> or <c>~/</c>.</summary>
    Root,
    Host,
    Path,

    /// <summary>After a scheme with no slash, such as <c>mailto:</c> or <c>tel:</c>.</summary>
    Address,
    Query,
    Fragment,
    DataType,
    DataBody,

    /// <summary>After <c>javascript:</c> or <c>vbscript:</c>.</summary>
    Script,
}
