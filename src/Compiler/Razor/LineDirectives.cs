using Microsoft.AspNetCore.Razor.Language;

namespace ViewEngine.Compiler.Razor;

/// <summary>Ties generated C# to the template, so that errors and stack traces point there.</summary>
internal static class LineDirectives
{
    public const string Hidden = "\n#line hidden\n";

    // The most that a PDB can hold.
    private const int LastColumn = ushort.MaxValue - 1;

    public static SourcePosition PositionOf(SourceSpan span) =>
        new(span.FilePath, span.LineIndex + 1, span.CharacterIndex + 1, span.AbsoluteIndex, span.Length);

    /// <summary>A directive that puts the first column of the next line at <paramref name="position"/>.</summary>
    public static string At(SourcePosition position)
    {
        // A directive's path has no escapes.
        string path = string.Concat(position.Path.Select(character => character is '"' or '\r' or '\n' or '\u0085' or '\u2028' or '\u2029' ? '_' : character));
        return position.Column + position.Length < LastColumn
            ? $"\n#line ({position.Line},{position.Column})-({position.Line},{position.Column + 1}) \"{path}\"\n"
            : $"\n#line {position.Line} \"{path}\"\n";
    }

    public static string Map(string code, SourceSpan? span) => span is { FilePath: not null } known ? At(PositionOf(known)) + code + Hidden : code;
}
