namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What a whole script is, which decides how it is parsed and what becomes of its result.</summary>
internal enum ScriptForm
{
    /// <summary>A script element or file, whose top-level names are global.</summary>
    Classic,
    Module,

    /// <summary>The body of a function, as in <c>onclick</c>.</summary>
    Handler,

    /// <summary>After <c>javascript:</c>. If its result is a string, that replaces the page.</summary>
    Url,

    /// <summary>An attribute of a framework such as Vue.</summary>
    Expression,

    /// <summary>An expression whose result is parsed as HTML, as in <c>v-html</c>.</summary>
    MarkupExpression,

    /// <summary>JSON that some script may read.</summary>
    Json,

    /// <summary>JSON for the browser or a search engine, which take its strings as text.</summary>
    JsonOfText,

    /// <summary>JSON whose values are URLs that load code.</summary>
    ImportMap,
}
