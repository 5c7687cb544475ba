namespace ViewEngine.Tests.Shared;

/// <summary>What a case became with one of its values.</summary>
/// <param name="Value">The value.</param>
/// <param name="Html">The output, or null if it was refused.</param>
/// <param name="Reports">The reports of blocked values, a line each, as <c>path(line,column): code: message</c>.</param>
public sealed record CaseRender(string Value, string Html, string Reports = "")
{
    /// <summary>Why it was refused, or null if it was not.</summary>
    public IReadOnlyList<TemplateDiagnostic> Errors { get; init; }

    public bool Blocked => Reports is not "";

    /// <summary>The codes of <see cref="Errors"/>, each once, or null if it was not refused.</summary>
    public string Refusal => Errors is null ? null : string.Join(' ', Errors.Select(error => error.Code).Distinct());

    public static CaseRender Refused(string value, IReadOnlyList<TemplateDiagnostic> errors) => new(value, null) { Errors = errors };

    /// <summary>A diagnostic in the form that ViewEngine.AspNetCore logs.</summary>
    public static string Describe(TemplateDiagnostic each) => $"{each.Path}({each.Line},{each.Column}): {each.Code}: {each.Message}";
}
