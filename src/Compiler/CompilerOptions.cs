using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler;

/// <summary>Everything besides the sources that affects the generated code.</summary>
internal sealed record CompilerOptions
{
    /// <summary>The namespace of the generated class, unless the template has an <c>@namespace</c>.</summary>
    public string Namespace { get; init; } = "ViewEngineTemplates";

    public string ClassName { get; init; } = "CompiledView";

    /// <summary>The language of the output. A standalone template's name decides it.</summary>
    public TemplateKind Kind { get; init; }

    /// <summary>Namespaces that every template imports.</summary>
    public IReadOnlyList<string> Usings { get; init; } = [];

    /// <summary>The symbols that are defined for <c>#if</c>, such as <c>DEBUG</c>.</summary>
    public IReadOnlyList<string> PreprocessorSymbols { get; init; } = [];

    /// <summary>The application's own attributes whose value is a URL, in upper or lower case.</summary>
    public IReadOnlyList<string> UrlAttributes { get; init; } = [];

    /// <summary>The application's own attributes whose value is a script, in upper or lower case.</summary>
    public IReadOnlyList<string> ScriptAttributes { get; init; } = [];

    /// <summary>The application's own script functions that parse a string as HTML: <c>app.notify(1)</c>.</summary>
    public IReadOnlyList<string> MarkupFunctions { get; init; } = [];

    /// <summary>The application's own script functions that take a string as text.</summary>
    public IReadOnlyList<string> TextFunctions { get; init; } = [];

    /// <summary>
    /// Whether the source is an MVC view that is only inspected, so that the arguments of tag helpers are not HTML.
    /// </summary>
    public bool AssumesTagHelpers { get; init; }

    /// <summary>How deep elements and code may nest.</summary>
    public int MaximumNesting { get; init; } = 1000;

    /// <summary>From what sizes on a template's parts are divided.</summary>
    public Sizes Sizes { get; init; } = new();
}
