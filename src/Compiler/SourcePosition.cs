namespace ViewEngine.Compiler;

/// <summary>A location in a template. Lines and columns count from 1, and the offset from 0.</summary>
internal readonly record struct SourcePosition(string Path, int Line, int Column, int Offset, int Length)
{
    /// <summary>The offset of a location that comes from a <c>#line</c> directive, which has only lines.</summary>
    public const int UnknownOffset = -1;

    /// <summary>Where a problem is reported that has no location of its own.</summary>
    public static SourcePosition StartOf(TemplateSource template) =>
        new(template.Path, Line: 1, Column: 1, Offset: 0, Length: 0);
}
