namespace ViewEngine;

/// <summary>
/// The codes for languages besides HTML, charsets and rules. Each has an entry in docs/diagnostics.md.
/// </summary>
internal static class MediaCodes
{
    public const string UnwritableCharacter = "VE0050";
    public const string UnsupportedPair = "VE0051";
    public const string MarkdownMissing = "VE0052";
    public const string OutsideCharset = "VE0053";
    public const string RuleReport = "VE0054";
}
