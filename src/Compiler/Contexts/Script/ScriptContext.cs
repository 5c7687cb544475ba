using ViewEngine.Compiler.Contexts.Html;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>
/// Inside JavaScript or JSON. It follows
/// <see href="https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar">ECMAScript, "Lexical Grammar"</see>.
/// </summary>
/// <remarks>
/// This file has the state. ScriptContext.Reading.cs has the transitions, and <see cref="ScriptPlacement"/> says what a
/// value becomes. Whether a string is parsed again is not for a tracker to see: <see cref="ScriptFacts"/> tells it.
/// </remarks>
/// <param name="Grammar">What the tokens so far allow next.</param>
/// <param name="Form">What the whole script is.</param>
internal sealed partial record ScriptContext(ScriptGrammar Grammar, ScriptForm Form) : Container
{
    public static ScriptContext Start { get; } = StartOf(ScriptForm.Classic);

    public static ScriptContext Json { get; } = StartOf(ScriptForm.Json);

    /// <summary>Whether nothing of the script has been read.</summary>
    public bool IsAtStart { get; init; }

    /// <summary>For a script inside a string, the plan of each of its own strings that has no other.</summary>
    public StringPlan? DefaultPlan { get; init; }

    public ScriptPart Part { get; init; }

    /// <summary>The name, keyword or number being read in code.</summary>
    public string Word { get; init; } = "";

    /// <summary>The punctuator being read in code.</summary>
    public string Punctuator { get; init; } = "";

    /// <summary>The quote that ends the string.</summary>
    public char Quote { get; init; }

    /// <summary>How the string is parsed again, or null if it is not.</summary>
    public StringPlan? Plan { get; init; }

    /// <summary>Where the string's text is in the language that it is parsed as.</summary>
    public Context? Inner { get; init; }

    /// <summary>Whether a '$' was read last in a template literal, so that a '{' would begin a substitution.</summary>
    public bool AfterDollar { get; init; }

    /// <summary>An unfinished escape, from its backslash on.</summary>
    public string Escape { get; init; } = "";

    public bool IsJson => Form is ScriptForm.Json or ScriptForm.JsonOfText or ScriptForm.ImportMap;

    public override string? TokenSeparator =>
        Part is ScriptPart.String or ScriptPart.Regex or ScriptPart.RegexClass || Word is not "" ? null : " ";

    public override Place Place => Part switch
    {
        ScriptPart.String when Quote == '`' => LayerKind.TemplateLiteral,
        ScriptPart.String => IsJson ? LayerKind.JsonString : LayerKind.ScriptString,
        ScriptPart.Regex or ScriptPart.RegexClass => LayerKind.RegularExpression,
        ScriptPart.Slash when Grammar.Expects is Expects.Statement or Expects.Operand => LayerKind.RegularExpression,
        ScriptPart.LineComment or ScriptPart.BlockComment or ScriptPart.BlockCommentStar => LayerKind.ScriptComment,
        _ => IsJson ? LayerKind.Json : LayerKind.ScriptCode,
    };

    protected override Context? Content => Inner;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Escape is not "" || AfterDollar;

    public static ScriptContext StartOf(ScriptForm form)
    {
        // In an expression, a '{' opens an object.
        bool hasStatements = form is ScriptForm.Classic or ScriptForm.Module or ScriptForm.Handler or ScriptForm.Url;
        var grammar = hasStatements
            ? ScriptGrammar.Start with { AfterLineEnd = true }
            : ScriptGrammar.Start with { Expects = Expects.Operand };
        return new(grammar, form) { IsAtStart = true };
    }

    /// <summary>
    /// The context in which a value stands in a string that is parsed again, or null if it needs no encoding there.
    /// </summary>
    /// <param name="inner">Where the string's text is.</param>
    /// <param name="reader">The reader.</param>
    public static Context? AroundValue(Context? inner, Reader reader) => inner switch
    {
        // In JSON.parse('@json') the value is the JSON that the author wants parsed.
        ScriptContext { IsJson: true, Grammar: { Level.Depth: 0, Expects: Expects.Operand }, Part: ScriptPart.Code } =>
            null,
        SelectorContext { TakesSource: true } => null,

        // No quote was opened, since it could not have been closed.
        HtmlTag { Part: TagPart.BeforeValue } tag =>
            HtmlAttributeValue.Begin(tag.Tag, tag.Attribute, HtmlAttributeValue.NoQuote, reader),
        _ => inner,
    };

    /// <summary>Tells the recorder if a new script starts here.</summary>
    public ScriptContext Begin(Reader reader)
    {
        if (!IsAtStart)
        {
            return this;
        }

        reader.Recorder?.PieceAt(reader, begins: Form);
        return this with { IsAtStart = false };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) =>
        ScriptPlacement.PlaceValue(Begin(reader), surroundings, reader);

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => Part switch
    {
        // The value might begin with '/'.
        ScriptPart.BlockCommentStar => " ",
        ScriptPart.Code when IsOperandOfKeyword(surroundings) => " ",
        _ when Plan is { EndsUnquoted: true } && Inner is HtmlTag => "",
        _ => base.InsertBeforeValue(surroundings, reader),
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        AfterDollar ? new('$', "\\$") : base.DisarmBeforeValue(surroundings, reader);

    public override string EscapeText(string text) => ScriptEscapes.Spell(text);

    public override string? AsAuthorText(string literal, Reader reader) => Part switch
    {
        ScriptPart.Code or ScriptPart.RegexFlags => literal,
        ScriptPart.Slash when Grammar.Expects == Expects.Operator => literal,
        _ => base.AsAuthorText(literal, reader),
    };

    public override Context Widen() => Widened();

    protected override Context WithContent(Context content) => this with { Inner = content };

    protected override Surroundings Within(Surroundings surroundings) => ScriptEscapes.Decode(surroundings);

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) => text[0] switch
    {
        '\\' => ScriptEscapes.DecodeEscape(text),
        var first when first == Quote || first == '$' => null,
        var first => new(first),
    };

    private ScriptContext Widened() => (ScriptContext)base.Widen() with { Grammar = Grammar.Forget() };

    /// <summary>Whether a value touches a keyword and is no part of a longer name, as in <c>return@(x);</c></summary>
    private bool IsOperandOfKeyword(Surroundings surroundings) =>
        Grammar.Expects != Expects.Member && ScriptKeywords.TakesOperand(Word) && !IsInWord(surroundings.Next);
}
