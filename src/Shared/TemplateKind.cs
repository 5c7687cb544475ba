#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine;
#endif

/// <summary>The language that a template writes. A file names it by its last extension before <c>.cshtml</c>.</summary>
#if COMPILER
internal enum TemplateKind
#else
public enum TemplateKind
#endif
{
    /// <summary><c>.html</c>, or no extension that names a kind.</summary>
    Html,

    /// <summary><c>.xml</c></summary>
    Xml,

    /// <summary><c>.svg</c>: XML with HTML's rules for scripts, styles and URLs.</summary>
    Svg,

    /// <summary><c>.xhtml</c>: XML with HTML's rules for scripts, styles and URLs.</summary>
    Xhtml,

    /// <summary><c>.js</c></summary>
    JavaScript,

    /// <summary><c>.css</c></summary>
    Css,

    /// <summary><c>.json</c></summary>
    Json,

    /// <summary><c>.txt</c>: values are written as they are.</summary>
    Text,

    /// <summary><c>.md</c></summary>
    Markdown,

    /// <summary><c>.sh</c>: a POSIX shell or bash.</summary>
    Shell,

    /// <summary><c>.psql</c></summary>
    PostgreSql,

    /// <summary><c>.mysql</c>: MySQL or MariaDB.</summary>
    MySql,
}
