namespace ViewEngine.Compiler.Contexts.Style;

internal enum StylePosition
{
    /// <summary>Where a rule or declaration may begin.</summary>
    Start,
    Selector,
    Property,
    Value,

    /// <summary>The condition of an at-rule whose block holds what its parent holds, such as <c>@media</c>.</summary>
    GroupPrelude,

    /// <summary>The rest of an at-rule whose block holds declarations, such as <c>@font-face</c>.</summary>
    Prelude,
    Import,
}

/// <summary>Where a style sheet is between its tokens. CSS Syntax Level 3, "Parsing".</summary>
/// <param name="Blocks">What each open block holds: 'r' for rules and 'd' for declarations.</param>
/// <param name="Functions">Each open bracket: 'u' if its strings are URLs, 'n' for <c>:nth-…(</c>, and '(' for the rest.</param>
/// <param name="Position">The part of the rule or declaration.</param>
internal sealed record StyleGrammar(string Blocks, string Functions = "", StylePosition Position = StylePosition.Start)
{
    private const int Deepest = 32;

    public bool HoldsRules => Blocks is [.., 'r'];

    /// <summary>Whether a string here is a URL.</summary>
    public bool ExpectsUrl => Functions is [.., 'u'] || (Position == StylePosition.Import && Functions is "");

    public StyleGrammar AfterWord(string word) => word switch
    {
        "@import" => In(StylePosition.Import),
        "@media" or "@supports" or "@container" or "@layer" or "@scope" or "@starting-style" or "@document" => In(StylePosition.GroupPrelude),
        ['@', ..] => In(word.EndsWith("keyframes", StringComparison.Ordinal) ? StylePosition.GroupPrelude : StylePosition.Prelude),
        _ when Position == StylePosition.Start => In(HoldsRules ? StylePosition.Selector : StylePosition.Property),
        _ => this,
    };

    public StyleGrammar AfterFunction(string name) => this with
    {
        Functions = Push(Functions, name is "url" or "src" or "image" or "image-set" or "-webkit-image-set" ? 'u' : name.Starts("nth-") ? 'n' : '('),
    };

    public StyleGrammar AfterPunctuation(char character) => character switch
    {
        ')' when Functions is not "" => this with { Functions = Functions.Substring(0, Functions.Length - 1) },
        _ when Functions is not "" => this,
        '{' => new(Push(Blocks, Position == StylePosition.GroupPrelude && HoldsRules ? 'r' : 'd')),
        '}' => new(Blocks.Length > 1 ? Blocks.Substring(0, Blocks.Length - 1) : Blocks),
        ';' => In(StylePosition.Start),
        ':' when Position == StylePosition.Property => In(StylePosition.Value),
        // With nesting, a block of declarations may hold rules too. '*' and '_' before a property are old browser hacks.
        '.' or '#' or '[' or '>' or '+' or '~' or '&' or ':' or ',' when Position is StylePosition.Start or StylePosition.Property => In(StylePosition.Selector),
        '*' when Position == StylePosition.Start && HoldsRules => In(StylePosition.Selector),
        _ => this,
    };

    // The position only chooses between encoders that are all safe, so forgetting the outermost blocks does no harm.
    private static string Push(string stack, char entry) => (stack.Length < Deepest ? stack : stack.Substring(1)) + entry;

    private StyleGrammar In(StylePosition position) => this with { Position = position };
}
