using System.Globalization;
using System.Text.RegularExpressions;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Works around the SDK's Razor, which writes the <c>@</c> of <c>title="@@@user"</c> and drops the rest of a value
/// that has code. It is shown stand-ins for such an <c>@@</c>, which take its place so that no location moves.
/// </summary>
internal sealed class LeadingEscapes(TemplateSource view)
{
    private const string Escape = "@@";

    /// <summary>An attribute that has no parts, and whose text is one <c>@</c>.</summary>
    private static readonly Regex AttributeWithOnlyEscape = new(
        """
        BeginWriteAttribute\(.*,\s(?<start>[0-9]{1,9}),\s"(\\?["'])?",\s(?<end>[0-9]{1,9}),\s0\);
        \s*WriteLiteral\("(\s|\\[rnt])*@"\);
        \s*EndWriteAttribute\(\);
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant);

    private StandIns StandIns => field ??= new([view]);

    /// <summary>Hides each <c>@@</c> after which something is missing in the generated code.</summary>
    /// <param name="shown">The text that Razor was shown.</param>
    /// <param name="code">What it generated.</param>
    /// <returns>The text to show it next, or null if nothing is missing.</returns>
    public string? Hide(string shown, string code)
    {
        char[] text = shown.ToCharArray();
        string standIn = StandIns.InsertedBy(EditKind.Pad) + StandIns.For('@');
        foreach (Match attribute in AttributeWithOnlyEscape.Matches(code))
        {
            int end = Math.Min(NumberIn(attribute, "end"), shown.Length);
            int start = Math.Min(NumberIn(attribute, "start"), end);
            int escape = shown.IndexOf(Escape, start, end - start, StringComparison.Ordinal);
            if (escape >= 0 && escape + Escape.Length < end)
            {
                standIn.CopyTo(0, text, escape, Escape.Length);
            }
        }

        return shown.AsSpan().SequenceEqual(text) ? null : new(text);
    }

    /// <summary>Puts the <c>@</c> back in the code that was generated from the stand-ins.</summary>
    public string Restore(string code) => StandIns.Restore(code);

    private static int NumberIn(Match match, string group) =>
        int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
}
