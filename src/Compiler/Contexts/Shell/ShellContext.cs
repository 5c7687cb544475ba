using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>A construct that is open in a shell script, as a character of <see cref="ShellContext.Frames"/>.</summary>
internal static class Frame
{
    public const char Command = '(', Subshell = ')', List = '=', Comment = '#';
    public const char Single = '\'', Double = '"', Escapes = '$';
    public const char Backticks = '`', Expansion = '{', Arithmetic = '+', Subscript = '[';
}

/// <summary>Inside a shell script. POSIX, "Token Recognition", and what bash adds to it.</summary>
internal sealed record ShellContext : Context
{
    public static readonly ShellContext Start = new();

    private const string Operators = ";&|<>()";
    private const string Dynamic = "\0";
    private const int Deepest = 32;

    private static readonly string[] ArithmeticTests = ["-eq", "-ne", "-lt", "-le", "-gt", "-ge", "-v"];

    /// <summary>The open constructs, from the outside in.</summary>
    public string Frames { get; init; } = "";

    /// <summary>The word being read, or one of the same sort.</summary>
    public string Word { get; init; } = "";

    /// <summary>What was read last, if the next character can change its meaning: '$', "$a" for any name, '(', '=', or a redirection.</summary>
    public string Pending { get; init; } = "";

    public bool IsEscaped { get; init; }

    /// <summary>How a '#' must be spelt right after a value, which might or might not have ended its word.</summary>
    public string? Hash { get; init; }

    /// <summary>Names the open <c>[[</c>, for the fact that it compares numbers.</summary>
    public long Test { get; init; }

    /// <summary>The delimiters of the here-documents that begin on the next line, each ended by a line feed.</summary>
    public string Documents { get; init; } = "";

    public override bool CanEnd => Frames is "" or "#" && !IsEscaped && Documents is "";

    public override bool AcceptsUnseenOutput => CanEnd && Frames is "";

    public override Place Place => Top switch
    {
        Frame.Single or Frame.Escapes => LayerKind.ShellSingleQuotes,
        Frame.Double => LayerKind.ShellDoubleQuotes,
        Frame.Comment => LayerKind.ShellComment,
        Frame.Command => LayerKind.ShellWord,
        _ => LayerKind.ShellExpansion,
    };

    private char Top => Frames is [.., not (Frame.Subshell or Frame.List) and var top] ? top : Frame.Command;

    public override Context Next(char character, Reader reader) => (Top, character) switch
    {
        _ when Frames.Length > Deepest => new LostContext(DiagnosticCodes.NestedTooDeeply, $"Quotes and brackets nest more than {Deepest} deep. Move the code into a function."),
        _ when Hash is not null => (this with { Hash = null }).Next(character, reader),
        (Frame.Escapes, '\'') when IsEscaped => Unreadable("An earlier $'…' holds \\', where bash and dash disagree on its end. Use double quotes."),

        // A backslash and a line feed vanish, and leave everything as it was.
        _ when IsEscaped => character == '\n' ? this with { IsEscaped = false } : this with { IsEscaped = false, Word = Dynamic, Pending = "" },
        (Frame.Single or Frame.Escapes, '\'') or (Frame.Backticks, '`') => Close(),
        (Frame.Comment, '\n') => (Close() with { Word = "" }).Next(character, reader),
        (Frame.Comment, _) => this with { Pending = Pending == "#" && character == '!' ? "#!" : Pending == "#!" ? Pending : "" },
        (Frame.Single, _) => this,
        (_, '\\') => this with { IsEscaped = true },
        (Frame.Escapes or Frame.Backticks, _) => this,
        _ => AfterDollar(character) ?? InExpandedText(character) ?? InCommand(character, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        _ when IsEscaped || Pending == "$" || (Pending == "$a" && Top == Frame.Double) => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue, "The '\\' or '$' before this value would take its first characters. Escape it with a backslash."),
        _ when Frames.Contains(Frame.Backticks) => Refuse("Backticks take a layer of backslashes off their text. Use $(…)."),
        _ when Frames.Contains(Frame.Arithmetic) || Frames.Contains(Frame.Subscript) || (Test != 0 && reader.Knows(Test)) =>
            Refuse("The shell evaluates arithmetic and subscripts even in quotes. Compare with [ … ], or calculate in C#."),
        _ when Frames.Contains(Frame.Expansion) || Top == Frame.Escapes => Refuse("Shells disagree on quoting inside ${…} and $'…'. Assign the value to a variable first."),
        { Pending: "<<" } => ShellDocument.Refusal,
        { Pending: ">&" } or { Word: ">&" } => Refuse("bash expands the word after '>&' twice. Write '> file 2>&1'."),
        { Pending: "#!" } => Refuse("The '#!' line has no quoting. Write it out."),
        { Top: Frame.Comment } => new(EncoderId.TextInShellComment, this with { Pending = "" }) { WhenEmpty = Pending == "#" ? " " : null },
        { Top: Frame.Single } => new(EncoderId.TextInSingleQuotedShell, this),
        { Top: Frame.Double } => new(EncoderId.TextInDoubleQuotedShell, this with { Pending = "" }),
        _ => new(EncoderId.WordInShell, this with { Word = surroundings.IsCall ? "" : Dynamic, Pending = "", Hash = surroundings.IsCall ? " #" : "\\#" }),
    };

    // Two quotes end a variable's name, and a space keeps a value from making a comment the '#!' line.
    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => IsEscaped ? "" : (Top, Pending) switch
    {
        (Frame.Double, "$a") => "\"\"",
        (Frame.Comment, "#") => " ",
        _ => "",
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) => Pending == "$" && !IsEscaped ? new('$', "\\$") : null;

    public override Rewrite? RewriteAuthorText(ReadOnlySpan<char> text) =>
        text[0] == '#' && Hash is not null ? new(Hash) : null;

    private static LostContext Unreadable(string message) => new(DiagnosticCodes.UnreadableCode, message);

    private static Placement Refuse(string message) => Placement.Refuse(DiagnosticCodes.NoSafeEncoding, message);

    private static bool IsInName(char character) => character.IsLetter() || character.IsDigit() || character == '_';

    // Words that cannot become a keyword are all alike but for being a name, so that branches and loops meet again.
    private static string Shorten(string word) =>
        "case".Starts(word) || word is "[" or "[[" or "]" or "]]" || Array.Exists(ArithmeticTests, test => test.Starts(word)) ? word : word.All(IsInName) ? "name" : Dynamic;

    private ShellContext Open(string frames) => this with { Frames = Frames + frames, Word = Pending == ">&" || Word == ">&" ? ">&" : "", Pending = "" };

    private ShellContext Close() => this with { Frames = Frames is "" ? "" : Frames.Substring(0, Frames.Length - 1), Word = Word == ">&" ? Word : Dynamic, Pending = "" };

    private ShellContext? AfterDollar(char character) => (Pending, character) switch
    {
        ("$", '(') => Open(Top == Frame.Arithmetic ? "+" : "(") with { Pending = "(" },
        ("(", '(') when Top == Frame.Command => Close().Open("++"),
        ("$", '{') => Open("{"),
        ("$", '[') => Open("["),
        ("$", '\'') when Top == Frame.Command => Open("$"),
        ("$", '$' or '#') => this with { Pending = "" },
        ("$" or "$a", _) when IsInName(character) => this with { Pending = "$a" },
        _ => null,
    };

    /// <summary>What is the same wherever the shell expands, and all there is to the places that are not commands.</summary>
    private Context? InExpandedText(char character) => (Top, character) switch
    {
        (Frame.Command, _) when Pending == "<<" => null,
        (_, '$') => this with { Pending = "$", Word = Pending == ">&" || Word == ">&" ? ">&" : Dynamic },
        (_, '`') => Open("`"),
        (Frame.Double, '"') or (Frame.Expansion, '}') or (Frame.Arithmetic, ')') or (Frame.Subscript, ']') => Close(),
        (_, '"') => Open("\""),
        (Frame.Expansion, '\'') when Frames.Contains(Frame.Double) => Unreadable("Shells disagree on the single quote in an earlier \"${…}\". Put that text in a variable."),
        (not Frame.Double, '\'') => Open("'"),
        (Frame.Arithmetic, '(') => Open("+"),
        (Frame.Subscript, '[') => Open("["),
        (Frame.Subscript, '\n') => Close() with { Word = "" },
        (Frame.Command, _) => null,
        _ => this with { Pending = "" },
    };

    private Context InCommand(char character, Reader reader)
    {
        if (Pending == "<<")
        {
            var command = this with { Pending = "" };
            return character == '<' ? command : new ShellDocument(command).Next(character, reader);
        }

        if (character is not (' ' or '\t' or '\n') && !Operators.Contains(character))
        {
            return character switch
            {
                '#' when Word is "" => Open("#") with { Pending = "#" },
                '[' when (Word is "" ? Frames is [.., Frame.List] : Word.All(IsInName)) => Open("["),
                _ => this with { Word = Pending == ">&" || Word == ">&" ? ">&" : Shorten(Word + character), Pending = character == '=' ? "=" : "" },
            };
        }

        // A pattern's ')' would be taken for the end of the substitution, and with it the quotes around that.
        if (Word == "case" && Frames.Contains(Frame.Double))
        {
            return Unreadable("An earlier 'case' stands inside \"$(…)\", whose end is then hard to find. Move it into a function.");
        }

        if (Test != 0 && ArithmeticTests.Contains(Word))
        {
            reader.Learn(Test);
        }

        var ended = this with { Word = "", Pending = "", Test = Word == "[[" ? reader.Identity : Word == "]]" ? 0 : Test };
        return (Pending, character) switch
        {
            (_, '\n') => Documents is "" ? ended : new ShellDocument(ended) { IsBody = true },
            ("=", '(') => ended.Open("="),
            (_, '(') => ended.Open(Pending is "<" or ">" ? "(" : ")") with { Pending = "(" },

            // A substitution is part of a word, which goes on after it. A subshell is not.
            (_, ')') => Frames is [.., Frame.Command] ? ended.Close() : ended.Close() with { Word = "" },
            ("<", '<') => ended with { Pending = "<<" },
            (">", '&') or (">&", ' ' or '\t') => ended with { Pending = ">&" },
            (_, '<' or '>') => ended with { Pending = character.ToString() },
            _ => ended,
        };
    }
}
