using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>
/// What <c>&lt;&lt;END</c> says about the lines that follow. See
/// <see href="https://pubs.opengroup.org/onlinepubs/9799919799/utilities/V3_chap02.html#tag_19_07_04">POSIX,
/// "Here-Document"</see>.
/// </summary>
/// <param name="Delimiter">The line that ends it.</param>
/// <param name="StripsTabs">Whether it began with <c>&lt;&lt;-</c>, so that its lines may be indented.</param>
/// <param name="IsQuoted">Whether any of the delimiter was quoted, so that a backslash in it escapes nothing.</param>
internal readonly record struct HereDocument(string Delimiter, bool StripsTabs = false, bool IsQuoted = false)
{
    public static Placement Refusal => Placement.Refuse(
        DiagnosticCodes.NoSafeEncoding,
        "A line of this value could end the here-document. "
        + "Assign the value to a variable before it, and write $name here.");

    public HereDocument Plus(char character) => this with { Delimiter = Delimiter + character };
}
