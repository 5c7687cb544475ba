using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Script;

// The transitions.
internal sealed partial record ScriptContext
{
    private const int LongestWord = 28;

    private static readonly char[] SpecialInWord = ['\\', ScriptToken.ValueMark];

    /// <summary>Every start of one of these is read as a punctuator too.</summary>
    private static readonly string[] Punctuators =
    [
        ">>>=", "===", "!==", "**=", "<<=", ">>=", "&&=", "||=", "??=", "...", "<!--",
        "=>", "<=", ">=", "++", "--", "+=", "-=", "*=", "%=", "&=", "|=", "^=", "?.",
    ];

    /// <summary>The plan of a string that names a module.</summary>
    public static StringPlan Specifier { get; } = new(new UrlContext(UrlUse.Code));

    /// <summary>
    /// Whether a string here names a module: after <c>import</c> or <c>from</c>, or in an import map.
    /// </summary>
    private bool ExpectsSpecifier => Form == ScriptForm.ImportMap
        ? Grammar.Level.Bracket != Bracket.Object || Grammar.Last == LastToken.Colon
        : Grammar.Last is LastToken.From or LastToken.Import;

    public static bool IsInWord(char character) =>
        character.IsLetter()
        || character.IsDigit()
        || character is '_' or '$' or '#' or '\\'
        || (character >= '\x80' && !IsSpace(character));

    /// <summary>Tells the recorder that a construct stands at the end of the script's text so far.</summary>
    public static void Mark(MarkKind kind, Reader reader) =>
        reader.Recorder?.PieceAt(reader).Mark(kind, reader.Identity);

    public override Context Next(char character, Reader reader)
    {
        var script = Begin(reader);
        reader.Recorder?.PieceAt(reader).Text.Append(character == ScriptRecorder.ValueInString ? '\uFFFD' : character);
        return script.Step(character, reader);
    }

    /// <summary>Ends the word or punctuator being read.</summary>
    public ScriptContext EndToken() => this switch
    {
        { Word: not "" } => After(new(TokenKind.Word, Word)),
        { Punctuator: not "" } => AfterPunctuator(Punctuator),
        _ => this,
    };

    /// <summary>Decides what a '/' is that begins no comment.</summary>
    public Context AfterSlash(Reader reader)
    {
        // After "await" it begins a regular expression, unless await is a variable here. The parser will know.
        bool canBeConfirmed = reader.Recorder is not null
            && !reader.ScriptFacts.UnconfirmedRegexes.Contains(reader.Identity);
        if (Grammar.Expects == Expects.MostLikelyOperand && canBeConfirmed)
        {
            Mark(MarkKind.LikelyRegex, reader);
            return In(ScriptPart.Regex);
        }

        return Grammar.Expects switch
        {
            Expects.Statement or Expects.Operand => In(ScriptPart.Regex),
            Expects.Operator or Expects.Member => AfterPunctuator("/"),

            // A wrong guess would invert every quote that follows, so a later value is refused instead.
            _ => Unreadable(
                "An earlier '/' could divide or begin a regular expression. "
                + "Put brackets around its operand, or a ';' before it."),
        };
    }

    public ScriptContext OpenString(char quote, Reader reader)
    {
        reader.ScriptFacts.Plans.TryGetValue(reader.Identity, out var plan);
        plan = quote != '`' && ExpectsSpecifier ? Specifier : plan ?? DefaultPlan;
        return this with { Part = ScriptPart.String, Quote = quote, Plan = plan, Inner = plan?.Start };
    }

    public ScriptContext CloseString(Reader reader)
    {
        EndText(reader);
        return After(new(TokenKind.String, ""));
    }

    private static bool IsLineEnd(char character) => character is '\n' or '\r' or '\u2028' or '\u2029';

    private static bool IsSpace(char character) => char.IsWhiteSpace(character) || character == '\uFEFF';

    private static LostContext Unreadable(string message) => new(DiagnosticCodes.UnreadableCode, message);

    private Context Step(char character, Reader reader) => (Part, character) switch
    {
        (ScriptPart.Code, _) => InCode(character, reader),
        (ScriptPart.String, _) => InString(character, reader),

        (ScriptPart.Slash, '/') => In(ScriptPart.LineComment),
        (ScriptPart.Slash, '*') => In(ScriptPart.BlockComment),
        (ScriptPart.Slash, _) => AfterSlash(reader) switch
        {
            ScriptContext script => script.Step(character, reader),
            var lost => lost,
        },

        (ScriptPart.LineComment, _) => IsLineEnd(character) ? In(ScriptPart.Code).Step(character, reader) : this,
        (ScriptPart.BlockComment or ScriptPart.BlockCommentStar, _) => InBlockComment(character),

        (ScriptPart.RegexFlags, _) => IsInWord(character) ? this : In(ScriptPart.Code).Step(character, reader),
        _ => InRegex(character),
    };

    private ScriptContext In(ScriptPart part) =>
        part == Part ? this : this with { Part = part, Word = "", Punctuator = "" };

    /// <summary>Adds decoded text to the string.</summary>
    private ScriptContext Take(string decoded, Reader reader) =>
        Inner is null ? this : this with { Inner = reader.Pass(Inner, decoded) };

    /// <summary>Tells the next pass what later strings make of the tag that this one leaves open.</summary>
    private void EndText(Reader reader)
    {
        if (Plan is { EndsInSwitchedTag: true } && Tag.OpenIn(Inner) is { } tag)
        {
            reader.Learn(tag.Identity);
        }
    }

    private ScriptContext AtLineEnd() => this with { Grammar = Grammar.AtLineEnd() };

    /// <summary>The code after a finished token.</summary>
    private ScriptContext After(ScriptToken token) => new(Grammar.After(token), Form) { DefaultPlan = DefaultPlan };

    private ScriptContext AfterPunctuator(string text) => After(new(TokenKind.Punctuator, text));

    private Context InCode(char character, Reader reader)
    {
        // https://tc39.es/ecma262/#sec-html-like-comments
        string punctuator = Punctuator is "" ? "" : Punctuator + character;
        if (punctuator == "<!--" || (punctuator == "-->" && Grammar.AfterLineEnd))
        {
            return Form == ScriptForm.Module
                ? Unreadable("A module cannot hold HTML comments. Use '//'.")
                : In(ScriptPart.LineComment);
        }

        if (Word == "#" && character == '!')
        {
            return In(ScriptPart.LineComment);
        }

        if (ContinuesWord(character))
        {
            if (IsPlainName(Word) && character != '\\')
            {
                return this;
            }

            // A long word loses its middle. The first character tells a number from a name, and the last ones tell
            // whether a value or an escape came last.
            return this with { Word = (Word.Length < LongestWord ? Word : Word.Remove(1, 1)) + character };
        }

        if (Punctuator is not "" && Array.Exists(Punctuators, known => known.Starts(punctuator)))
        {
            return this with { Punctuator = punctuator };
        }

        // In "a?.5:1" the dot belongs to the number.
        var betweenTokens = Punctuator == "?." && character.IsDigit() ? AfterPunctuator("?") : EndToken();
        return character == '{' && Word.EndsWith("\\u", StringComparison.Ordinal)
            ? Unreadable("An earlier name has a '\\u{…}' escape. Write the letter itself.")
            : betweenTokens.BeginToken(character, reader);
    }

    /// <summary>Whether a word has shown that it is no keyword, so that its further letters do not matter.</summary>
    private static bool IsPlainName(string word) =>
        word.Length > 1 && !ScriptKeywords.Starts.Contains(word) && word.IndexOfAny(SpecialInWord) < 0;

    private bool ContinuesWord(char character) =>
        Word is [var first, ..] && (IsInWord(character) || (character == '.' && first.IsDigit()));

    private Context BeginToken(char character, Reader reader) => character switch
    {
        _ when IsLineEnd(character) => AtLineEnd(),
        _ when IsSpace(character) => this,
        _ when IsInWord(character) => this with { Word = character.ToString() },
        '"' or '\'' or '`' => OpenQuotes(character, reader),
        '/' => In(ScriptPart.Slash),
        '(' or '[' or '{' => OpenBracket(character.ToString()),
        '}' when Grammar.Level.Bracket == Bracket.Substitution => ResumeTemplate(reader),

        // No longer punctuator starts with one of these.
        ')' or ']' or '}' or ';' or ',' or ':' or '~' => AfterPunctuator(character.ToString()),
        _ => this with { Punctuator = character.ToString() },
    };

    private Context OpenBracket(string bracket) => Grammar.Level switch
    {
        { Depth: < ScriptGrammar.Deepest } => AfterPunctuator(bracket),

        // Brackets can be forgotten, unless one of them leads back into a template literal.
        { HasSubstitution: false } => Widened().AfterPunctuator(bracket),
        _ => new LostContext(
            DiagnosticCodes.NestedTooDeeply,
            $"Brackets nest more than {ScriptGrammar.Deepest} deep in a template literal. "
            + "Move the code into a function."),
    };

    private ScriptContext OpenQuotes(char quote, Reader reader)
    {
        Mark(MarkKind.StringStart, reader);
        return OpenString(quote, reader);
    }

    private ScriptContext CloseQuotes(Reader reader)
    {
        Mark(MarkKind.StringEnd, reader);
        return CloseString(reader);
    }

    private Context OpenSubstitution(Reader reader)
    {
        Mark(MarkKind.StringEnd, reader);
        EndText(reader);
        return OpenBracket("${");
    }

    private ScriptContext ResumeTemplate(Reader reader) => AfterPunctuator("}").OpenQuotes('`', reader);

    private ScriptContext InBlockComment(char character) => character switch
    {
        '/' when Part == ScriptPart.BlockCommentStar => In(ScriptPart.Code),
        '*' => In(ScriptPart.BlockCommentStar),

        // A comment with a line end in it counts as a line end.
        _ when IsLineEnd(character) => In(ScriptPart.BlockComment).AtLineEnd(),
        _ => In(ScriptPart.BlockComment),
    };

    private Context InRegex(char character) => (Part, character) switch
    {
        _ when IsLineEnd(character) => Unreadable(
            "An earlier regular expression is not closed on its line. Close it, or write its '/' as division."),
        _ when Escape is not "" => this with { Escape = "" },
        (_, '\\') => this with { Escape = "\\" },
        (ScriptPart.Regex, '[') => In(ScriptPart.RegexClass),
        (ScriptPart.RegexClass, ']') => In(ScriptPart.Regex),
        (ScriptPart.Regex, '/') => After(new(TokenKind.Regex, "")).In(ScriptPart.RegexFlags),
        _ => this,
    };

    private Context InString(char character, Reader reader) => character switch
    {
        _ when Escape is not "" => InEscape(character, reader),
        '{' when AfterDollar => OpenSubstitution(reader),
        _ when AfterDollar => (Take("$", reader) with { AfterDollar = false }).InString(character, reader),
        '\\' => this with { Escape = "\\" },
        '$' when Quote == '`' => this with { AfterDollar = true },
        '\n' or '\r' when Quote != '`' =>
            Unreadable("An earlier string is not closed on its line. Close it, or use a template literal."),
        _ when character == Quote => CloseQuotes(reader),
        _ => Inner is null ? this : this with { Inner = reader.Pass(Inner, character) },
    };

    private Context InEscape(char character, Reader reader)
    {
        var step = ScriptEscapes.Next(Escape, character);
        var next = Take(step.Decoded, reader) with { Escape = step.Unfinished };
        return step.LeavesCharacter ? next.InString(character, reader) : next;
    }
}
