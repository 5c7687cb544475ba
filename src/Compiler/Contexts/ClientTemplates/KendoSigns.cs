using System.Text.RegularExpressions;

namespace ViewEngine.Compiler.Contexts.ClientTemplates;

/// <summary>
/// Tells Kendo's code from prose in a template whose type does not name the library. <c>#: name #</c> is code, and
/// <c>Order #: 12, item #: 3</c> is not.
/// </summary>
internal static class KendoSigns
{
    private const int Longest = 80;

    private static readonly Regex Code = new(
        """^#(=\s*[\w$("']|:\s*[A-Za-z_$][\w$.]*(\(.*\))?\s*#|\s*(if|for|while|switch)\s*\(|\s*var\s+\w+\s*=)$""");

    /// <summary>Reads one character.</summary>
    /// <param name="text">The text from the last '#' on, or "" if that cannot begin code.</param>
    /// <param name="character">The next character.</param>
    /// <returns>That text now, or null if it is Kendo's code.</returns>
    public static string? Next(string text, char character)
    {
        if (text is not "" && Code.IsMatch(text + character))
        {
            return null;
        }

        if (character == '#')
        {
            return "#";
        }

        return text is "" || text.Length >= Longest || character is '<' or '>' or '{' ? "" : text + character;
    }
}
