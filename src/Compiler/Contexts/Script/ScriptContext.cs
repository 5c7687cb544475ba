using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Script;

internal enum ScriptPart
{
    Code,

    /// <summary>After a '/' in code, until it is known whether a comment begins.</summary>
    Slash,
    LineComment,
    BlockComment,
    BlockCommentStar,
    String,
    Regex,
    RegexClass,
    RegexFlags,
}

/// <summary>Inside JavaScript or JSON: the lexer. <see cref="ScriptPlacement"/> says what a value becomes.</summary>
internal sealed record ScriptContext(ScriptGrammar Grammar, MarkupFlow Flow) : Container
{
    private const int LongestWord = 28;

    // Every prefix of one of these is read as one too. "<!--" begins a comment outside modules.
    private static readonly string[] Punctuators =
        [">>>=", "===", "!==", "**=", "<<=", ">>=", "&&=", "||=", "??=", "...", "<!--", "=>", "<=", ">=", "++", "--", "+=", "-=", "*=", "%=", "&=", "|=", "^=", "?."];

    public static ScriptContext Start { get; } = new(ScriptGrammar.Start with { AfterLineEnd = true }, new MarkupFlow(MarkupSink.None));

    public static ScriptContext Json { get; } = Expression(MarkupSink.None) with { IsJson = true };

    public ScriptPart Part { get; init; }

    /// <summary>The word being read in code, or the start of a string.</summary>
    public string Word { get; init; } = "";

    /// <summary>The punctuator being read in code, or a '$' in a template literal.</summary>
    public string Punctuator { get; init; } = "";

    public char Quote { get; init; }

    /// <summary>An unfinished escape, from its backslash on.</summary>
    public string Escape { get; init; } = "";

    public bool IsJson { get; init; }

    public bool IsModule { get; init; }

    public override string? TokenSeparator => Part is ScriptPart.String or ScriptPart.Regex or ScriptPart.RegexClass || Word is not "" ? null : " ";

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

    protected override bool IsInEscape => Escape is not "" || Punctuator is not "";

    public static ScriptContext Expression(MarkupSink sink) => new(ScriptGrammar.Start with { Expects = Expects.Operand }, new MarkupFlow(sink));

    public static bool IsInWord(char character) =>
        character.IsLetter() || character.IsDigit() || character is '_' or '$' or '#' or '\\' || (character >= 128 && !IsSpace(character));

    public override Context Next(char character, Reader reader) => (Part, character) switch
    {
        (ScriptPart.Code, _) => InCode(character, reader),
        (ScriptPart.String, _) => InString(character, reader),

        (ScriptPart.Slash, '/') => In(ScriptPart.LineComment),
        (ScriptPart.Slash, '*') => In(ScriptPart.BlockComment),
        (ScriptPart.Slash, _) => AfterSlash(reader).Next(character, reader),

        (ScriptPart.LineComment, _) => IsLineEnd(character) ? In(ScriptPart.Code).Next(character, reader) : this,
        (ScriptPart.BlockCommentStar, '/') => In(ScriptPart.Code),
        (ScriptPart.BlockComment or ScriptPart.BlockCommentStar, '*') => In(ScriptPart.BlockCommentStar),
        (ScriptPart.BlockComment or ScriptPart.BlockCommentStar, _) =>
            IsLineEnd(character) ? In(ScriptPart.BlockComment) with { Grammar = Grammar.AtLineEnd() } : In(ScriptPart.BlockComment),

        (ScriptPart.RegexFlags, _) => IsInWord(character) ? this : In(ScriptPart.Code).Next(character, reader),
        _ when IsLineEnd(character) => Unreadable("An earlier regular expression is not closed on its line. Close it, or write its '/' as division."),
        _ when Escape is not "" => this with { Escape = "" },
        (_, '\\') => this with { Escape = "\\" },
        (ScriptPart.Regex, '[') => In(ScriptPart.RegexClass),
        (ScriptPart.RegexClass, ']') => In(ScriptPart.Regex),
        (ScriptPart.Regex, '/') => After(new(TokenKind.Regex, ""), reader).In(ScriptPart.RegexFlags),
        _ => this,
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => ScriptPlacement.PlaceValue(this, surroundings, reader);

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Part: ScriptPart.BlockCommentStar } => " ",
        { Part: ScriptPart.Code, Grammar.Expects: not Expects.Member } when ScriptGrammar.TakesOperand(Word) && !IsInWord(surroundings.Next) => " ",
        _ => base.InsertBeforeValue(surroundings, reader),
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        this is { Part: ScriptPart.String, Punctuator: "$" }
            ? new('$', "\\$")
            : base.DisarmBeforeValue(surroundings, reader);

    public override string EscapeText(string text) => ScriptEscapes.Spell(text);

    public override string? AsAuthorText(string literal, Reader reader) => Part switch
    {
        ScriptPart.Code or ScriptPart.RegexFlags => literal,
        ScriptPart.Slash when Grammar.Expects == Expects.Operator => literal,
        _ => base.AsAuthorText(literal, reader),
    };

    public override Context Widen()
    {
        var flow = ((ScriptContext)base.Widen()).Flow;
        return this with
        {
            Grammar = Grammar.Forget(),
            Flow = Grammar.Level.HasSubstitution ? flow : flow with { Parent = null },
            Word = Part == ScriptPart.String ? "?" : Word,
        };
    }

    /// <summary>Ends the word or punctuator being read.</summary>
    public ScriptContext Settle(Reader reader) => this switch
    {
        { Word: not "" } => After(new(TokenKind.Word, Word), reader),
        { Punctuator: not "" } => After(new(TokenKind.Punctuator, Punctuator), reader),
        _ => this,
    };

    public ScriptContext After(ScriptToken token, Reader reader)
    {
        var grammar = Grammar.After(token);
        return new(grammar, Flow.After(token, Grammar, grammar, reader)) { IsJson = IsJson, IsModule = IsModule };
    }

    public Context AfterSlash(Reader reader) => Grammar.Expects switch
    {
        Expects.Statement or Expects.Operand => In(ScriptPart.Regex),
        Expects.Operator or Expects.Member => After(new(TokenKind.Punctuator, "/"), reader),
        // A wrong guess would invert every quote that follows, so a later value is refused instead.
        _ => Unreadable("An earlier '/' could divide or begin a regular expression. Put brackets around its operand, or a ';' before it."),
    };

    public ScriptContext OpenString(char quote, Reader reader)
    {
        // A string where an operator should be starts a new statement, unless it is a tagged template.
        var flow = Grammar is { Expects: Expects.Operator, AfterLineEnd: true } ? Flow with { Sink = MarkupSink.None } : Flow;
        return this with { Part = ScriptPart.String, Quote = quote, Flow = flow.OpenString(reader) };
    }

    public ScriptContext CloseString(Reader reader) => ((ScriptContext)BeforeUnseenText()).After(new(TokenKind.String, Word), reader);

    public ScriptContext Take(string decoded, Reader reader)
    {
        var flow = Flow;
        foreach (char character in decoded)
        {
            flow = flow.Take(character, reader);
        }

        string word = Word == "?" ? Word : MarkupTargets.Shorten(Word + decoded);
        return ReferenceEquals(flow, Flow) && word == Word ? this : this with { Flow = flow, Word = word };
    }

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

    private static bool IsLineEnd(char character) => character is '\n' or '\r' or '\u2028' or '\u2029';

    private static bool IsSpace(char character) => char.IsWhiteSpace(character) || character == '\uFEFF';

    private static LostContext Unreadable(string message) => new(DiagnosticCodes.UnreadableCode, message);

    private ScriptContext In(ScriptPart part) => part == Part ? this : this with { Part = part, Word = "", Punctuator = "" };

    private Context InCode(char character, Reader reader)
    {
        string punctuator = Punctuator + character;
        if (punctuator == "<!--" || (punctuator == "-->" && Grammar.AfterLineEnd) || (Word == "#" && character == '!'))
        {
            return IsModule && Word is "" ? Unreadable("A module cannot hold HTML comments. Use '//'.") : In(ScriptPart.LineComment);
        }

        if (Word is not "" && (IsInWord(character) || (character == '.' && Word[0].IsDigit())))
        {
            // The first character tells a number from a name, and the last ones tell a receiver.
            return this with { Word = (Word.Length < LongestWord ? Word : Word.Remove(1, 1)) + character };
        }

        if (Punctuator is not "" && Array.Exists(Punctuators, known => known.Starts(punctuator)))
        {
            return this with { Punctuator = punctuator };
        }

        // In "a?.5:1" the dot belongs to the number.
        var settled = (Punctuator == "?." && character.IsDigit() ? this with { Punctuator = "?" } : this).Settle(reader);
        return character switch
        {
            '{' when Word.EndsWith("\\u", StringComparison.Ordinal) => Unreadable("An earlier name has a '\\u{…}' escape. Write the letter itself."),
            _ when IsLineEnd(character) => settled with { Grammar = settled.Grammar.AtLineEnd() },
            _ when IsSpace(character) => settled,
            _ when IsInWord(character) => settled with { Word = character.ToString() },
            '"' or '\'' or '`' => settled.OpenString(character, reader),
            '/' => settled.In(ScriptPart.Slash),
            '(' or '[' or '{' => settled.Open(character.ToString(), reader),
            '}' when settled.Grammar.Level.Bracket == Bracket.Substitution => settled.ResumeTemplate(reader),
            ')' or ']' or '}' or ';' or ',' or ':' or '~' => settled.After(new(TokenKind.Punctuator, character.ToString()), reader),
            _ => settled with { Punctuator = character.ToString() },
        };
    }

    private Context Open(string bracket, Reader reader) => Grammar.Level.Depth < ScriptGrammar.Deepest
        ? After(new(TokenKind.Punctuator, bracket), reader)
        : Grammar.Level.HasSubstitution
            ? new LostContext(DiagnosticCodes.NestedTooDeeply, $"Brackets nest more than {ScriptGrammar.Deepest} deep in a template literal. Move the code into a function.")
            : ((ScriptContext)Widen()).Open(bracket, reader);

    private ScriptContext ResumeTemplate(Reader reader) =>
        After(new(TokenKind.Punctuator, "}"), reader) with { Part = ScriptPart.String, Quote = '`', Word = "?" };

    private Context InString(char character, Reader reader)
    {
        if (Escape is not "")
        {
            var (escape, decoded, rereads) = ScriptEscapes.Next(Escape, character);
            var next = Take(decoded, reader) with { Escape = escape };
            return rereads ? next.InString(character, reader) : next;
        }

        return character switch
        {
            '{' when Punctuator == "$" => ((ScriptContext)BeforeUnseenText()).Open("${", reader),
            _ when Punctuator == "$" => (Take("$", reader) with { Punctuator = "" }).InString(character, reader),
            '\\' => this with { Escape = "\\" },
            '$' when Quote == '`' => this with { Punctuator = "$" },
            '\n' or '\r' when Quote != '`' => Unreadable("An earlier string is not closed on its line. Close it, or use a template literal."),
            _ when character == Quote => CloseString(reader),
            _ => Take(character.ToString(), reader),
        };
    }
}
