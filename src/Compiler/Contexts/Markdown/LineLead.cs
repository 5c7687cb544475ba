using System.Text.RegularExpressions;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>
/// Questions about a line's lead: the indentation, quote marks and list markers before its text, such as
/// <c>&gt; 1. </c>. See <see href="https://spec.commonmark.org/0.31.2/#container-blocks">CommonMark, "Container
/// blocks"</see>.
/// </summary>
internal static class LineLead
{
    /// <summary>The indentation that makes a line code. A tab is taken for as much.</summary>
    public const string CodeIndent = "    ";

    private static readonly Regex OnlyContainers = new(@"^(?:[ \t]*(?:>|[-*+][ \t]|[0-9]{1,9}[.)][ \t]))*[ \t]*$");

    public static bool CanContain(char character) =>
        character.IsSpace() || character.IsDigit() || character == '>' || IsMarker(character);

    /// <summary>Whether a block can begin after it. One can after <c>- </c>, but not after <c>-</c>.</summary>
    public static bool IsWellFormed(string lead) => OnlyContainers.IsMatch(lead);

    public static bool IsBlank(string lead) => lead.Trim(' ', '\t', '\r', '>') is "";

    public static bool IsCodeIndent(string lead) =>
        string.IsNullOrWhiteSpace(lead) && lead.Replace("\t", CodeIndent).Length >= CodeIndent.Length;

    public static bool HasListMarker(string lead) => lead.Any(IsMarker);

    /// <summary>What puts a further line into the same quotes and list items: spaces for all but '&gt;'.</summary>
    public static string Continuation(string lead) => lead.Escape(character => character switch
    {
        '>' => ">",
        '\t' => CodeIndent,
        _ => " ",
    });

    private static bool IsMarker(char character) => character is '-' or '*' or '+' or '.' or ')';
}
