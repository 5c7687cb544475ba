using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Script;

// The transitions.
internal sealed partial record ScriptContext
{
    private const int LongestWord = 28;

    /// <summary>Every start of one of these is read as a punctuator too.</summary>
    private static readonly string[] Punctuators =
    [
        ">>>=", "===", "!==", "**=", "<<=", ">>=", "&&=", "||=", "??=", "...", "<!--",
        "=>", "<=", ">=", "++", "--", "+=", "-=", "*=", "%=", "&=", "|=", "^=", "?.",
    ];

    public static bool IsInWord(char character) =>
        character.IsLetter()
        || character.IsDigit()
        || character is '_' or '$' or '#' or '\\'
        || (character >= '\x80' && !IsSpace(character));

    public override Context Next(char character, Reader reader) => (Part, character) switch
    {
        (ScriptPart.Code, _) => InCode(character, reader),
        (ScriptPart.String, _) => InString(character, reader),

        (ScriptPart.Slash, '/') => In(ScriptPart.LineComment),
        (ScriptPart.Slash, '*') => In(ScriptPart.BlockComment),
        (ScriptPart.Slash, _) => AfterSlash(reader).Next(character, reader),

        (ScriptPart.LineComment, _) => IsLineEnd(character) ? In(ScriptPart.Code).Next(character, reader) : this,
        (ScriptPart.BlockComment or ScriptPart.BlockCommentStar, _) => InBlockComment(character),

        (ScriptPart.RegexFlags, _) => IsInWord(character) ? this : In(ScriptPart.Code).Next(character, reader),
        _ => InRegex(character, reader),
    };

    /// <summary>Ends the word or punctuator being read.</summary>
    public ScriptContext EndToken(Reader reader) => this switch
    {
        { Word: not "" } => After(new(TokenKind.Word, Word), reader),
        { Punctuator: not "" } => AfterPunctuator(Punctuator, reader),
        _ => this,
    };

    /// <summary>Decides what a '/' is that begins no comment.</summary>
    public Context AfterSlash(Reader reader) => Grammar.Expects switch
    {
        Expects.Statement or Expects.Operand => In(ScriptPart.Regex),
        Expects.Operator or Expects.Member => AfterPunctuator("/", reader),

        // A wrong guess would invert every quote that follows, so a later value is refused instead.
        _ => Unreadable(
            "An earlier '/' could divide or begin a regular expression. "
            + "Put brackets around its operand, or a ';' before it."),
    };

    public ScriptContext OpenString(char quote, Reader reader)
    {
        // A string where an operator should be starts a new statement, unless it is a tagged template.
        bool startsStatement = Grammar is { Expects: Expects.Operator, AfterLineEnd: true };
        var flow = startsStatement ? Flow with { Sink = MarkupSink.None } : Flow;
        return this with { Part = ScriptPart.String, Quote = quote, Flow = flow.OpenString(reader) };
    }

    public ScriptContext CloseString(Reader reader) => EndText().After(new(TokenKind.String, StringStart), reader);

    /// <summary>Adds decoded text to the string.</summary>
    public ScriptContext Take(string decoded, Reader reader)
    {
        var flow = Flow;
        foreach (char character in decoded)
        {
            flow = flow.Take(character, reader);
        }

        string start = StringStart == MarkupTargets.OtherString
            ? StringStart
            : MarkupTargets.Shorten(StringStart + decoded);
        bool isUnchanged = ReferenceEquals(flow, Flow) && start == StringStart;
        return isUnchanged ? this : this with { Flow = flow, StringStart = start };
    }

    private static bool IsLineEnd(char character) => character is '\n' or '\r' or '\u2028' or '\u2029';

    private static bool IsSpace(char character) => char.IsWhiteSpace(character) || character == '\uFEFF';

    private static LostContext Unreadable(string message) => new(DiagnosticCodes.UnreadableCode, message);

    private ScriptContext In(ScriptPart part) =>
        part == Part ? this : this with { Part = part, Word = "", Punctuator = "" };

    /// <summary>Ends a string's text. What the script puts after it, the compiler cannot see.</summary>
    private ScriptContext EndText() => (ScriptContext)BeforeUnseenText();

    private ScriptContext AtLineEnd() => this with { Grammar = Grammar.AtLineEnd() };

    /// <summary>The code after a finished token.</summary>
    private ScriptContext After(ScriptToken token, Reader reader)
    {
        var grammar = Grammar.After(token);
        return new(grammar, Flow.After(token, Grammar, grammar, reader)) { IsJson = IsJson, IsModule = IsModule };
    }

    private ScriptContext AfterPunctuator(string text, Reader reader) => After(new(TokenKind.Punctuator, text), reader);

    private Context InCode(char character, Reader reader)
    {
        // https://tc39.es/ecma262/#sec-html-like-comments
        string punctuator = Punctuator + character;
        if (punctuator == "<!--" || (punctuator == "-->" && Grammar.AfterLineEnd))
        {
            return IsModule ? Unreadable("A module cannot hold HTML comments. Use '//'.") : In(ScriptPart.LineComment);
        }

        if (Word == "#" && character == '!')
        {
            return In(ScriptPart.LineComment);
        }

        if (ContinuesWord(character))
        {
            // A long word loses its middle. The first character tells a number from a name, and the last ones tell a
            // receiver such as "…FormData".
            return this with { Word = (Word.Length < LongestWord ? Word : Word.Remove(1, 1)) + character };
        }

        if (Punctuator is not "" && Array.Exists(Punctuators, known => known.Starts(punctuator)))
        {
            return this with { Punctuator = punctuator };
        }

        // In "a?.5:1" the dot belongs to the number.
        var betweenTokens = Punctuator == "?." && character.IsDigit() ? AfterPunctuator("?", reader) : EndToken(reader);
        return character == '{' && Word.EndsWith("\\u", StringComparison.Ordinal)
            ? Unreadable("An earlier name has a '\\u{…}' escape. Write the letter itself.")
            : betweenTokens.BeginToken(character, reader);
    }

    private bool ContinuesWord(char character) =>
        Word is [var first, ..] && (IsInWord(character) || (character == '.' && first.IsDigit()));

    private Context BeginToken(char character, Reader reader) => character switch
    {
        _ when IsLineEnd(character) => AtLineEnd(),
        _ when IsSpace(character) => this,
        _ when IsInWord(character) => this with { Word = character.ToString() },
        '"' or '\'' or '`' => OpenString(character, reader),
        '/' => In(ScriptPart.Slash),
        '(' or '[' or '{' => OpenBracket(character.ToString(), reader),
        '}' when Grammar.Level.Bracket == Bracket.Substitution => ResumeTemplate(reader),

        // No longer punctuator starts with one of these.
        ')' or ']' or '}' or ';' or ',' or ':' or '~' => AfterPunctuator(character.ToString(), reader),
        _ => this with { Punctuator = character.ToString() },
    };

    private Context OpenBracket(string bracket, Reader reader) => Grammar.Level switch
    {
        { Depth: < ScriptGrammar.Deepest } => AfterPunctuator(bracket, reader),

        // Brackets can be forgotten, unless one of them leads back into a template literal.
        { HasSubstitution: false } => Widened().AfterPunctuator(bracket, reader),
        _ => new LostContext(
            DiagnosticCodes.NestedTooDeeply,
            $"Brackets nest more than {ScriptGrammar.Deepest} deep in a template literal. "
            + "Move the code into a function."),
    };

    private ScriptContext ResumeTemplate(Reader reader) => AfterPunctuator("}", reader) with
    {
        Part = ScriptPart.String,
        Quote = '`',
        StringStart = MarkupTargets.OtherString,
    };

    private ScriptContext InBlockComment(char character) => character switch
    {
        '/' when Part == ScriptPart.BlockCommentStar => In(ScriptPart.Code),
        '*' => In(ScriptPart.BlockCommentStar),

        // A comment with a line end in it counts as a line end.
        _ when IsLineEnd(character) => In(ScriptPart.BlockComment).AtLineEnd(),
        _ => In(ScriptPart.BlockComment),
    };

    private Context InRegex(char character, Reader reader) => (Part, character) switch
    {
        _ when IsLineEnd(character) => Unreadable(
            "An earlier regular expression is not closed on its line. Close it, or write its '/' as division."),
        _ when Escape is not "" => this with { Escape = "" },
        (_, '\\') => this with { Escape = "\\" },
        (ScriptPart.Regex, '[') => In(ScriptPart.RegexClass),
        (ScriptPart.RegexClass, ']') => In(ScriptPart.Regex),
        (ScriptPart.Regex, '/') => After(new(TokenKind.Regex, ""), reader).In(ScriptPart.RegexFlags),
        _ => this,
    };

    private Context InString(char character, Reader reader) => character switch
    {
        _ when Escape is not "" => InEscape(character, reader),
        '{' when AfterDollar => EndText().OpenBracket("${", reader),
        _ when AfterDollar => (Take("$", reader) with { AfterDollar = false }).InString(character, reader),
        '\\' => this with { Escape = "\\" },
        '$' when Quote == '`' => this with { AfterDollar = true },
        '\n' or '\r' when Quote != '`' =>
            Unreadable("An earlier string is not closed on its line. Close it, or use a template literal."),
        _ when character == Quote => CloseString(reader),
        _ => Take(character.ToString(), reader),
    };

    private Context InEscape(char character, Reader reader)
    {
        var step = ScriptEscapes.Next(Escape, character);
        var next = Take(step.Decoded, reader) with { Escape = step.Unfinished };
        return step.LeavesCharacter ? next.InString(character, reader) : next;
    }
}
