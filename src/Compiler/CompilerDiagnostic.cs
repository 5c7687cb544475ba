namespace ViewEngine.Compiler;

/// <summary>A problem that the compiler found.</summary>
internal sealed record CompilerDiagnostic(string Code, string Message, SourcePosition Position, bool IsWarning = false)
{
    /// <summary>The form that MSBuild and editors read: <c>Cart.cshtml(14,22): error VE0012: …</c></summary>
    public override string ToString()
    {
        string severity = IsWarning ? "warning" : "error";
        return $"{Position.Path}({Position.Line},{Position.Column}): {severity} {Code}: {Message}";
    }
}
