namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>
/// The word being read in a shell script. Its text is retained only while it could become a keyword, so that branches
/// and loops which write different words meet again.
/// </summary>
internal sealed record ShellWord
{
    private static readonly string[] ArithmeticTests = ["-eq", "-ne", "-lt", "-le", "-gt", "-ge", "-v"];
    private static readonly string[] Keywords = ["case", "[[", "]]", .. ArithmeticTests];

    private readonly Kind _kind;

    private ShellWord(Kind kind, string text = "")
    {
        _kind = kind;
        Text = text;
    }

    private enum Kind
    {
        KeywordStart,
        Name,
        DuplicationTarget,
        Other,
    }

    /// <summary>Between two words.</summary>
    public static ShellWord Empty { get; } = new(Kind.KeywordStart);

    /// <summary>The word after <c>&gt;&amp;</c>, whatever it contains.</summary>
    public static ShellWord DuplicationTarget { get; } = new(Kind.DuplicationTarget);

    /// <summary>Neither a keyword nor a name, like any word with a quote, an expansion or a value in it.</summary>
    public static ShellWord Other { get; } = new(Kind.Other);

    /// <summary>The word so far if it is the start of a keyword, or else "".</summary>
    public string Text { get; }

    public bool IsEmpty => this == Empty;

    /// <summary>Whether all its characters could be part of a variable's name.</summary>
    public bool IsName => _kind == Kind.Name || (_kind == Kind.KeywordStart && Text.All(IsInName));

    /// <summary>Whether it is an operator for which <c>[[ … ]]</c> evaluates its operands as arithmetic.</summary>
    public bool IsArithmeticTest => ArithmeticTests.Contains(Text);

    private static ShellWord Name { get; } = new(Kind.Name);

    public static bool IsInName(char character) => character.IsLetter() || character.IsDigit() || character == '_';

    public ShellWord Plus(char character)
    {
        string text = Text + character;
        if (_kind == Kind.KeywordStart && Array.Exists(Keywords, keyword => keyword.Starts(text)))
        {
            return new(Kind.KeywordStart, text);
        }

        return IsName && IsInName(character) ? Name : Other;
    }
}
