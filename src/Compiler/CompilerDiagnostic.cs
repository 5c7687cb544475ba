namespace ViewEngine.Compiler;

/// <summary>A place in a template. Lines and columns count from 1, and the offset from 0.</summary>
internal readonly record struct SourcePosition(string Path, int Line, int Column, int Offset, int Length);

/// <summary>A problem that the compiler found.</summary>
internal sealed record CompilerDiagnostic(string Code, string Message, SourcePosition Position, bool IsWarning = false)
{
    public override string ToString() =>
        $"{Position.Path}({Position.Line},{Position.Column}): {(IsWarning ? "warning" : "error")} {Code}: {Message}";
}
