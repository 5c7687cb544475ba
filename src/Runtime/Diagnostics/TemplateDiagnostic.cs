namespace ViewEngine;

/// <summary>A problem at a location in a template or model.</summary>
/// <param name="Code">The code under which docs/diagnostics.md explains it, such as <c>VE0012</c>.</param>
/// <param name="Message">What is wrong, and how to mend it.</param>
/// <param name="Path">The file.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1.</param>
public sealed record TemplateDiagnostic(string Code, string Message, string Path, int Line = 1, int Column = 1)
{
    /// <summary>Whether the template still renders.</summary>
    public bool IsWarning { get; init; }

    /// <summary>
    /// Formats it as <c>path(line,column): error VE0000: message</c>, which editors and build logs link.
    /// </summary>
    public override string ToString() =>
        $"{Path}({Line},{Column}): {(IsWarning ? "warning" : "error")} {Code}: {Message}";
}
