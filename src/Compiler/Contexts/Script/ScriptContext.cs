namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>
/// Inside JavaScript or JSON. It follows
/// <see href="https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar">ECMAScript, "Lexical Grammar"</see>.
/// </summary>
/// <remarks>
/// This file has the state. ScriptContext.Reading.cs has the transitions, and <see cref="ScriptPlacement"/> says what a
/// value becomes.
/// </remarks>
/// <param name="Grammar">What the tokens so far allow next.</param>
/// <param name="Flow">Whether the script parses its strings again, as <c>innerHTML</c> does.</param>
internal sealed partial record ScriptContext(ScriptGrammar Grammar, MarkupFlow Flow) : Container
{
    public static ScriptContext Start { get; } =
        new(ScriptGrammar.Start with { AfterLineEnd = true }, new MarkupFlow(MarkupSink.None));

    public static ScriptContext Json { get; } = Expression(MarkupSink.None) with { IsJson = true };

    public ScriptPart Part { get; init; }

    /// <summary>The name, keyword or number being read in code.</summary>
    public string Word { get; init; } = "";

    /// <summary>The punctuator being read in code.</summary>
    public string Punctuator { get; init; } = "";

    /// <summary>The quote that ends the string.</summary>
    public char Quote { get; init; }

    /// <summary>The string so far, as <see cref="MarkupTargets.Shorten"/> leaves it.</summary>
    public string StringStart { get; init; } = "";

    /// <summary>Whether a '$' was read last in a template literal, so that a '{' would begin a substitution.</summary>
    public bool AfterDollar { get; init; }

    /// <summary>An unfinished escape, from its backslash on.</summary>
    public string Escape { get; init; } = "";

    public bool IsJson { get; init; }

    public bool IsModule { get; init; }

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

    // Every string is read as markup, in case it turns out to be that.
    protected override Context? Content => Part == ScriptPart.String ? Flow.Strings!.Html : null;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Escape is not "" || AfterDollar;

    /// <summary>The start of a script that is one expression, so that a '{' opens an object.</summary>
    public static ScriptContext Expression(MarkupSink sink) =>
        new(ScriptGrammar.Start with { Expects = Expects.Operand }, new MarkupFlow(sink));

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) =>
        ScriptPlacement.PlaceValue(this, surroundings, reader);

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => Part switch
    {
        // The value might begin with '/'.
        ScriptPart.BlockCommentStar => " ",
        ScriptPart.Code when IsOperandOfKeyword(surroundings) => " ",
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

    protected override Context WithContent(Context content) => this with { Flow = Flow.WithHtml(content) };

    protected override Context? ContentAtValue(Reader reader) =>
        Part == ScriptPart.String ? Flow.MarkupAround(reader) : null;

    protected override Surroundings Within(Surroundings surroundings) => ScriptEscapes.Decode(surroundings);

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) => text[0] switch
    {
        '\\' => ScriptEscapes.DecodeEscape(text),
        var first when first == Quote || first == '$' => null,
        var first => new(first),
    };

    private ScriptContext Widened()
    {
        var flow = ((ScriptContext)base.Widen()).Flow;
        return this with
        {
            Grammar = Grammar.Forget(),
            Flow = Grammar.Level.HasSubstitution ? flow : flow with { Parent = null },
            StringStart = Part == ScriptPart.String ? MarkupTargets.OtherString : "",
        };
    }

    /// <summary>Whether a value touches a keyword and is no part of a longer name, as in <c>return@(x);</c></summary>
    private bool IsOperandOfKeyword(Surroundings surroundings) =>
        Grammar.Expects != Expects.Member && ScriptKeywords.TakesOperand(Word) && !IsInWord(surroundings.Next);
}
