namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>What a style sheet, a <c>style</c> attribute or a pair of braces contains.</summary>
internal enum StyleBlock
{
    Rules,
    Declarations,
}

/// <summary>What stands between a pair of parentheses.</summary>
internal enum StyleArguments
{
    Other,

    /// <summary>Its strings are URLs, as in <c>image-set("a.png" 1x)</c>.</summary>
    Urls,

    /// <summary>A number or formula inside a selector, as in <c>:nth-child(2n + 1)</c>.</summary>
    Index,
}

/// <summary>
/// Where CSS is between its tokens. It follows
/// <see href="https://www.w3.org/TR/css-syntax-3/#parsing">CSS Syntax Level 3, "Parsing"</see>.
/// </summary>
/// <param name="Blocks">The open blocks, from the outside in. The first is the sheet or the attribute itself.</param>
internal sealed record StyleGrammar(ValueList<StyleBlock> Blocks)
{
    private const int Deepest = 32;

    /// <summary>The open parentheses, from the outside in.</summary>
    public ValueList<StyleArguments> Functions { get; init; } = new();

    public StylePosition Position { get; init; }

    public bool IsAmongRules => Blocks is [.., StyleBlock.Rules];

    /// <summary>Whether a string here is a URL.</summary>
    public bool ExpectsUrl =>
        Functions is [.., StyleArguments.Urls] || (Position == StylePosition.Import && Functions is []);

    // A group inside a style rule contains declarations: a { @media print { color: black } }
    private StyleBlock NextBlock =>
        Position == StylePosition.GroupPrelude && IsAmongRules ? StyleBlock.Rules : StyleBlock.Declarations;

    public static StyleGrammar StartOf(StyleBlock block) => new(new ValueList<StyleBlock>(block));

    public StyleGrammar AfterWord(string word) => word switch
    {
        "@import" => In(StylePosition.Import),
        ['@', ..] => In(IsGroupRule(word) ? StylePosition.GroupPrelude : StylePosition.Prelude),
        _ when Position == StylePosition.Start => In(IsAmongRules ? StylePosition.Selector : StylePosition.Property),
        _ => this,
    };

    public StyleGrammar AfterFunction(string name) => this with { Functions = Push(Functions, ArgumentsOf(name)) };

    public StyleGrammar AfterPunctuation(char character)
    {
        if (Functions is not [])
        {
            return character == ')' ? this with { Functions = Functions.WithoutLast() } : this;
        }

        return (Position, character) switch
        {
            (_, '{') => new(Push(Blocks, NextBlock)),
            (_, '}') => new(Blocks.Count > 1 ? Blocks.WithoutLast() : Blocks),
            (_, ';') => In(StylePosition.Start),
            (StylePosition.Property, ':') => In(StylePosition.Value),

            // With nesting, a rule may stand among declarations too.
            (StylePosition.Start or StylePosition.Property, _) when ShowsSelector(character) =>
                In(StylePosition.Selector),

            // Among declarations, "*zoom: 1" is a hack for old browsers and no selector.
            (StylePosition.Start, '*') when IsAmongRules => In(StylePosition.Selector),
            _ => this,
        };
    }

    /// <summary>Forgets all open blocks but the innermost.</summary>
    public StyleGrammar Forget() => this with { Blocks = new(Blocks[Blocks.Count - 1]) };

    private static bool IsGroupRule(string atKeyword) =>
        atKeyword is "@media" or "@supports" or "@container" or "@layer" or "@scope" or "@starting-style" or "@document"
        || atKeyword.EndsWith("keyframes", StringComparison.Ordinal);

    private static bool ShowsSelector(char character) =>
        character is '.' or '#' or '[' or '>' or '+' or '~' or '&' or ':' or ',';

    private static StyleArguments ArgumentsOf(string function) => function switch
    {
        "url" or "src" or "image" or "image-set" or "-webkit-image-set" => StyleArguments.Urls,
        _ when function.Starts("nth-") => StyleArguments.Index,
        _ => StyleArguments.Other,
    };

    // The position only chooses between encoders that are all safe, so forgetting the outermost entry does no harm.
    private static ValueList<T> Push<T>(ValueList<T> open, T entry)
        where T : struct => (open.Count < Deepest ? open : open.WithoutFirst()).Plus(entry);

    private StyleGrammar In(StylePosition position) => this with { Position = position };
}
