namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>
/// Where CSS is between its tokens. It follows
/// <see href="https://www.w3.org/TR/css-syntax-3/#parsing">CSS Syntax Level 3, "Parsing"</see> and
/// <see href="https://www.w3.org/TR/css-nesting-1/">CSS Nesting</see>.
/// </summary>
/// <param name="Blocks">The open blocks, from the outside in. The first is the sheet or the attribute itself.</param>
internal sealed record StyleGrammar(ValueList<StyleBlock> Blocks)
{
    private const int Deepest = 32;

    /// <summary>The open parentheses, from the outside in.</summary>
    public ValueList<StyleArguments> Functions { get; init; } = new();

    public StylePosition Position { get; init; }

    /// <summary>
    /// Names what is being read as a declaration and may yet be a nested rule, or is 0. <c>li:hover a</c> is a selector
    /// only because a '{' comes before the next ';', so that is learnt in one pass and known in the next.
    /// </summary>
    public long Undecided { get; init; }

    public StyleBlock Block => Blocks[Blocks.Count - 1];

    public bool IsAmongRules => Block is StyleBlock.Rules or StyleBlock.Keyframes;

    /// <summary>Whether a string here is a URL.</summary>
    public bool ExpectsUrl =>
        Functions is [.., StyleArguments.Urls] || (Position == StylePosition.Import && Functions is []);

    public bool IsInQuery => Position == StylePosition.Query || Functions.Contains(StyleArguments.Choice);

    // A group inside a style rule contains declarations: a { @media print { color: black } }
    private StyleBlock NextBlock => Position switch
    {
        StylePosition.KeyframesPrelude => StyleBlock.Keyframes,
        StylePosition.Query or StylePosition.GroupPrelude when IsAmongRules => StyleBlock.Rules,
        _ => StyleBlock.Declarations,
    };

    public static StyleGrammar StartOf(StyleBlock block) => new(new ValueList<StyleBlock>(block));

    /// <summary>Notes that a value starts here, which may be the first thing in a nested rule.</summary>
    public StyleGrammar BeforeValue(Reader reader) =>
        this is { Position: StylePosition.Start, Block: StyleBlock.Declarations, Undecided: 0 }
            ? this with { Undecided = reader.Identity }
            : this;

    /// <summary>The same for a token of the author's, with which the selector has certainly begun.</summary>
    public StyleGrammar BeforeToken(Reader reader)
    {
        var grammar = BeforeValue(reader);
        return grammar.StartsNestedRule(reader) ? In(StylePosition.Selector) with { Undecided = 0 } : grammar;
    }

    public bool StartsNestedRule(Reader reader) =>
        Position == StylePosition.Start && Undecided != 0 && reader.Knows(Undecided);

    public StyleGrammar AfterWord(string word) => word switch
    {
        ['@', ..] => In(PreludeOf(word)) with { Undecided = 0 },
        "of" when Functions is [.., StyleArguments.Index] =>
            this with { Functions = Functions.WithoutLast().Plus(StyleArguments.Other) },
        _ when Position == StylePosition.Start => In(IsAmongRules ? StylePosition.Selector : StylePosition.Property),
        _ => this,
    };

    public StyleGrammar AfterFunction(string name) => this with { Functions = Push(Functions, ArgumentsOf(name)) };

    public StyleGrammar AfterUrl() => Position == StylePosition.Import ? In(StylePosition.Query) : this;

    public StyleGrammar AfterPunctuation(char character, Reader reader)
    {
        if (Functions is not [])
        {
            return character == ')' ? this with { Functions = Functions.WithoutLast() } : this;
        }

        if (character == '{' && Undecided != 0)
        {
            reader.Learn(Undecided);
        }

        return (Position, character) switch
        {
            (_, '{') => new(Push(Blocks, NextBlock)),
            (_, '}') => new(Blocks.Count > 1 ? Blocks.WithoutLast() : Blocks),
            (_, ';') => new(Blocks),
            (StylePosition.Property, ':') => In(StylePosition.Value),
            (StylePosition.Start or StylePosition.Property, _) when ShowsSelector(character) =>
                In(StylePosition.Selector),

            // Among declarations, "*zoom: 1" is a hack for old browsers and no selector.
            (StylePosition.Start, '*') when IsAmongRules => In(StylePosition.Selector),
            _ => this,
        };
    }

    /// <summary>Forgets all open blocks but the innermost.</summary>
    public StyleGrammar Forget() => this with { Blocks = new(Block) };

    private static StylePosition PreludeOf(string atKeyword) => atKeyword switch
    {
        "@import" => StylePosition.Import,
        "@media" or "@supports" or "@container" or "@custom-media" => StylePosition.Query,
        "@scope" or "@page" => StylePosition.Selector,
        "@layer" or "@starting-style" or "@document" or "@-moz-document" => StylePosition.GroupPrelude,
        _ when atKeyword.EndsWith("keyframes", StringComparison.Ordinal) => StylePosition.KeyframesPrelude,
        _ => StylePosition.Prelude,
    };

    private static bool ShowsSelector(char character) =>
        character is '.' or '#' or '[' or '>' or '+' or '~' or '&' or ':' or ',';

    private static StyleArguments ArgumentsOf(string function) => function switch
    {
        "url" or "src" or "image" => StyleArguments.Urls,
        "if" => StyleArguments.Choice,
        _ when function.EndsWith("image-set", StringComparison.Ordinal) => StyleArguments.Urls,
        _ when function.Starts("nth-") => StyleArguments.Index,
        _ => StyleArguments.Other,
    };

    // The position only chooses between encoders that are all safe, so forgetting the outermost entry does no harm.
    private static ValueList<T> Push<T>(ValueList<T> open, T entry)
        where T : struct => (open.Count < Deepest ? open : open.WithoutFirst()).Plus(entry);

    private StyleGrammar In(StylePosition position) => this with { Position = position };
}
