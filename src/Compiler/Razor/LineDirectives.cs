using Microsoft.AspNetCore.Razor.Language;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Razor;

/// <summary>Ties generated C# to the template, so that errors and stack traces point there.</summary>
internal static class LineDirectives
{
    public const string Hidden = "\n#line hidden\n";

    // The highest that a PDB can store.
    private const int LastColumn = ushort.MaxValue - 1;

    // A directive's path has no escapes.
    private const string EndsOfPath = "\"\r\n\u0085\u2028\u2029";

    public static SourcePosition PositionOf(SourceSpan span) =>
        new(span.FilePath, span.LineIndex + 1, span.CharacterIndex + 1, span.AbsoluteIndex, span.Length);

    /// <summary>
    /// A directive that puts the first column of the next line at <paramref name="location"/>:
    /// <c>#line (3,7)-(3,8) "Cart.cshtml"</c>.
    /// </summary>
    public static string At(SourcePosition location) => Spanning(location, new(location.Line - 1, location.Column));

    /// <summary>The same with the end of the code that follows, counted from 0.</summary>
    public static string Spanning(SourcePosition location, LinePosition end)
    {
        string path = location.Path;
        foreach (char character in EndsOfPath)
        {
            path = path.Replace(character, '_');
        }

        return Math.Max(location.Column + location.Length, end.Character) < LastColumn
            ? $"\n#line ({location.Line},{location.Column})-({end.Line + 1},{end.Character + 1}) \"{path}\"\n"
            : $"\n#line {location.Line} \"{path}\"\n";
    }

    /// <summary>Puts directives around the author's code, if it is known where that stands.</summary>
    public static string Map(string code, SourceSpan? span) =>
        span is { FilePath: not null } known ? At(PositionOf(known)) + code + Hidden : code;
}
