#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>The tags that an output language has. Razor takes every template for HTML unless told otherwise.</summary>
internal enum MarkupSyntax
{
    /// <summary>None: a <c>&lt;</c> is a character like any other.</summary>
    None,

    Html,

    /// <summary>XML with HTML's attributes, so <c>checked="@flag"</c> is conditional as it is in HTML.</summary>
    Xhtml,

    /// <summary>XML in which an attribute is always written, whatever its value.</summary>
    Xml,
}
