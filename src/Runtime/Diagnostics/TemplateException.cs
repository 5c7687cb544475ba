namespace ViewEngine;

/// <summary>A template could not be found, compiled or rendered.</summary>
public sealed class TemplateException : Exception
{
    /// <summary>Reports one problem, with the exception that a template's code threw, if any.</summary>
    public TemplateException(TemplateDiagnostic diagnostic, Exception? innerException = null)
        : base(diagnostic.ToString(), innerException) => Diagnostics = [diagnostic];

    /// <summary>Reports several problems, a line each.</summary>
    public TemplateException(IReadOnlyList<TemplateDiagnostic> diagnostics)
        : base(string.Join(Environment.NewLine, diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Each problem with its location.</summary>
    public IReadOnlyList<TemplateDiagnostic> Diagnostics { get; }
}
