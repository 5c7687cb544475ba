using ViewEngine.Compiler.Scripts;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>
/// What the analysis of whole scripts tells the tracker for its next pass, by the reader's identities.
/// </summary>
internal sealed class ScriptFacts
{
    /// <summary>The strings with values that are parsed again. A bare value counts as a string of its own.</summary>
    public Dictionary<long, StringPlan> Plans { get; } = [];

    /// <summary>The use of each value. One that is missing has a use that is not seen.</summary>
    public Dictionary<long, ScriptUse> Uses { get; } = [];

    /// <summary>Each <see cref="MarkKind.LikelyRegex"/> that the parser did not confirm.</summary>
    public HashSet<long> UnconfirmedRegexes { get; } = [];

    /// <summary>
    /// By the reader's position, the quotes of keys that need square brackets. Without them,
    /// <c>{ '@key': … }</c> sets the object's prototype if the value is "__proto__".
    /// </summary>
    public Dictionary<int, KeyQuote> KeyQuotes { get; } = [];

    /// <summary>
    /// By the reader's position, the closing quotes of <c>javascript:</c> URLs whose result must not replace the page.
    /// </summary>
    public HashSet<int> UnwantedResults { get; } = [];

    /// <summary>Whether a pass with these facts would differ from one without.</summary>
    public bool MakeADifference =>
        Plans.Count + UnconfirmedRegexes.Count + KeyQuotes.Count + UnwantedResults.Count > 0
        || Uses.Values.Any(use => use != ScriptUse.NotSeen);

    /// <summary>Whether they change how the author's text between two positions is read.</summary>
    public bool Concern(int first, int last) => Plans.Keys
        .Concat(UnconfirmedRegexes)
        .Select(Reader.PositionOf)
        .Concat(KeyQuotes.Keys)
        .Concat(UnwantedResults)
        .Any(position => position >= first && position <= last);

    /// <summary>What to send for a quote of the author's at a position, or null to send it as it is.</summary>
    public string? Rewrite(char quote, int position) => KeyQuotes.TryGetValue(position, out var key) switch
    {
        true => key == KeyQuote.Opening ? $"[{quote}" : $"{quote}]",

        // The line break ends any comment.
        false => UnwantedResults.Contains(position) ? $"%0A;void(0){quote}" : null,
    };
}

internal enum KeyQuote
{
    Opening,
    Closing,
}

/// <summary>How the text of one string is read when it is parsed again.</summary>
/// <param name="Start">Where it starts: in <c>'&lt;a href="' + '@url'</c>, the second string starts in a URL.</param>
internal sealed record StringPlan(Context Start)
{
    /// <summary>
    /// Whether it ends in an unquoted attribute, as in <c>'&lt;a title=@v' + rest</c>. The engine must then open no
    /// quote, because it could not close it.
    /// </summary>
    public bool EndsUnquoted { get; init; }

    /// <summary>Whether it has other uses than the one that it is encoded for.</summary>
    public bool IsShared { get; init; }

    /// <summary>
    /// Whether it ends in a tag that a later string gives a dangerous role, as with <c>rel=stylesheet</c>.
    /// </summary>
    public bool EndsInSwitchedTag { get; init; }
}
