using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Shell;

// The transitions.
internal sealed partial record ShellContext
{
    private const int Deepest = 32;

    private static readonly LostContext TooDeep = new(
        DiagnosticCodes.NestedTooDeeply,
        $"Quotes and brackets nest more than {Deepest} deep. Move the code into a function.");

    /// <summary>Whether a character ends a word where it is not quoted.</summary>
    public static bool EndsWord(char character) =>
        character is ' ' or '\t' or '\n' or ';' or '&' or '|' or '<' or '>' or '(' or ')';

    public override Context Next(char character, Reader reader) => (Innermost, character) switch
    {
        _ when Frames.Count > Deepest => TooDeep,
        _ when HashSpelling is not null => (this with { HashSpelling = null }).Next(character, reader),
        _ when IsEscaped => AfterBackslash(character),

        (ShellFrame.SingleQuotes or ShellFrame.DollarQuotes, '\'') or (ShellFrame.Backticks, '`') => Close(),
        (ShellFrame.Comment, '\n') => CloseAndEndWord().Next(character, reader),
        (ShellFrame.Comment, _) => InComment(character),
        (ShellFrame.SingleQuotes, _) => this,
        (_, '\\') => this with { IsEscaped = true },
        (ShellFrame.DollarQuotes or ShellFrame.Backticks, _) => this,
        _ => TryContinuePending(character) ?? TryExpandedText(character) ?? InCommand(character, reader),
    };

    private static LostContext Unreadable(string message) => new(DiagnosticCodes.UnreadableCode, message);

    private Context AfterBackslash(char character) => character switch
    {
        '\'' when Innermost == ShellFrame.DollarQuotes =>
            Unreadable("An earlier $'…' holds \\', where bash and dash disagree on its end. Use double quotes."),

        // A backslash and a line feed vanish, and leave everything as it was.
        '\n' => this with { IsEscaped = false },
        _ => WithoutPending with { IsEscaped = false, Word = ShellWord.Other },
    };

    private ShellContext InComment(char character) => (Pending, character) switch
    {
        (ShellPending.CommentStart, '!') => this with { Pending = ShellPending.InterpreterLine },
        (ShellPending.InterpreterLine, _) => this,
        _ => WithoutPending,
    };

    /// <summary>Reads a character that belongs to the '$' or '(' before it. For any other it gives null.</summary>
    private ShellContext? TryContinuePending(char character) => (Pending, character) switch
    {
        (ShellPending.Dollar, '(') when Innermost == ShellFrame.Arithmetic => OpenParenthesis(ShellFrame.Arithmetic),
        (ShellPending.Dollar, '(') => OpenParenthesis(ShellFrame.Command),
        (ShellPending.Dollar, '{') => Open(ShellFrame.Expansion),
        (ShellPending.Dollar, '[') => Open(ShellFrame.Subscript),
        (ShellPending.Dollar, '\'') when Innermost == ShellFrame.Command => Open(ShellFrame.DollarQuotes),

        // $$ and $# are whole parameters.
        (ShellPending.Dollar, '$' or '#') => WithoutPending,
        (ShellPending.Dollar or ShellPending.VariableName, _) when ShellWord.IsInName(character) =>
            this with { Pending = ShellPending.VariableName },

        // The first '(' opened no command after all.
        (ShellPending.Parenthesis, '(') when Innermost == ShellFrame.Command =>
            Close().Open(ShellFrame.Arithmetic).Open(ShellFrame.Arithmetic),
        _ => null,
    };

    /// <summary>
    /// Reads what is the same wherever the shell expands, and everything in the frames that are not commands. For the
    /// rest of a command it gives null.
    /// </summary>
    private Context? TryExpandedText(char character) => (Innermost, character) switch
    {
        // Nothing is expanded in the delimiter of a here-document.
        (ShellFrame.Command, _) when Pending == ShellPending.HereDocument => null,

        (ShellFrame.DoubleQuotes, '"') => Close(),
        (ShellFrame.Expansion, '}') => Close(),
        (ShellFrame.Arithmetic, ')') => Close(),
        (ShellFrame.Subscript, ']') => Close(),
        (ShellFrame.Subscript, '\n') => CloseAndEndWord(),

        (_, '$') => WithWord(ShellWord.Other) with { Pending = ShellPending.Dollar },
        (_, '`') => Open(ShellFrame.Backticks),
        (_, '"') => Open(ShellFrame.DoubleQuotes),
        (ShellFrame.Expansion, '\'') when Frames.Contains(ShellFrame.DoubleQuotes) =>
            Unreadable("Shells disagree on the single quote in an earlier \"${…}\". Put that text in a variable."),
        (not ShellFrame.DoubleQuotes, '\'') => Open(ShellFrame.SingleQuotes),
        (ShellFrame.Arithmetic, '(') => Open(ShellFrame.Arithmetic),
        (ShellFrame.Subscript, '[') => Open(ShellFrame.Subscript),

        (ShellFrame.Command, _) => null,
        _ => WithoutPending,
    };

    private Context InCommand(char character, Reader reader)
    {
        if (Pending == ShellPending.HereDocument)
        {
            // "<<<" takes an ordinary word.
            return character == '<'
                ? WithoutPending
                : new HereDocumentDelimiter(WithoutPending).Next(character, reader);
        }

        if (!EndsWord(character))
        {
            return InWord(character);
        }

        // A pattern's ')' would be taken for the end of the substitution, and with it the quotes around that.
        if (Word.Text == "case" && Frames.Contains(ShellFrame.DoubleQuotes))
        {
            return Unreadable(
                "An earlier 'case' stands inside \"$(…)\", whose end is then hard to find. Move it into a function.");
        }

        return EndWord(reader).BetweenWords(Pending, character);
    }

    private ShellContext InWord(char character) => character switch
    {
        '#' when Word.IsEmpty => Open(ShellFrame.Comment) with { Pending = ShellPending.CommentStart },

        // a=([1]=x) and a[1]=x have a subscript. The command in "[ -f x ]" has none.
        '[' when Word.IsEmpty && Frames is [.., ShellFrame.Array] => Open(ShellFrame.Subscript),
        '[' when !Word.IsEmpty && Word.IsName => Open(ShellFrame.Subscript),
        '=' => WithWord(Word.Plus(character)) with { Pending = ShellPending.Assignment },
        _ => WithWord(Word.Plus(character)),
    };

    private ShellContext EndWord(Reader reader)
    {
        // In [[ @x -eq 1 ]] the operator comes after the value that it concerns.
        if (TestIdentity is { } test && Word.IsArithmeticTest)
        {
            reader.Learn(test);
        }

        long? testIdentity = Word.Text switch
        {
            "[[" => reader.Identity,
            "]]" => null,
            _ => TestIdentity,
        };
        return WithoutPending with { Word = ShellWord.Empty, TestIdentity = testIdentity };
    }

    private Context BetweenWords(ShellPending before, char character) => (before, character) switch
    {
        (_, '\n') => HereDocumentBody.AtLineStart(this),

        (ShellPending.Assignment, '(') => Open(ShellFrame.Array),
        (ShellPending.Input or ShellPending.Output, '(') => OpenParenthesis(ShellFrame.Command),
        (_, '(') => OpenParenthesis(ShellFrame.Subshell),

        // A substitution is part of a word, which goes on after it. A subshell is not.
        (_, ')') when Frames is [.., ShellFrame.Command] => Close(),
        (_, ')') => CloseAndEndWord(),

        (ShellPending.Input, '<') => this with { Pending = ShellPending.HereDocument },
        (ShellPending.Output, '&') => this with { Pending = ShellPending.Duplication },
        (ShellPending.Duplication, ' ' or '\t') => this with { Pending = ShellPending.Duplication },
        (_, '<') => this with { Pending = ShellPending.Input },
        (_, '>') => this with { Pending = ShellPending.Output },
        _ => this,
    };

    /// <summary>Goes on with this word, unless it is the one after <c>&gt;&amp;</c>, which stays marked.</summary>
    private ShellContext WithWord(ShellWord word) =>
        this with { Word = IsAfterDuplication ? ShellWord.DuplicationTarget : word, Pending = ShellPending.None };

    private ShellContext Open(ShellFrame frame) => WithWord(ShellWord.Empty) with { Frames = Frames.Plus(frame) };

    private ShellContext OpenParenthesis(ShellFrame frame) => Open(frame) with { Pending = ShellPending.Parenthesis };

    private ShellContext Close() => WithWord(ShellWord.Other) with { Frames = Frames.WithoutLast() };

    private ShellContext CloseAndEndWord() => Close() with { Word = ShellWord.Empty };
}
