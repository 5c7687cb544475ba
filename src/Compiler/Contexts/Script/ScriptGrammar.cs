namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What may come next, which decides whether '/' divides and whether '{' opens a block.</summary>
internal enum Expects
{
    Statement,
    Operand,
    Operator,

    /// <summary>A property's name after a dot, where no word is a keyword.</summary>
    Member,

    /// <summary>A statement or an operator, by things that are not tracked.</summary>
    Unknown,

    /// <summary>An operand, unless the <c>yield</c> or <c>await</c> before it is a variable.</summary>
    MostLikelyOperand,
}

internal enum Bracket
{
    /// <summary>The script itself, or brackets that were forgotten.</summary>
    None,
    Block,
    Object,

    /// <summary>The body of a function or class that is an operand.</summary>
    ExpressionBody,

    /// <summary>The head of <c>if</c>, <c>while</c> or <c>with</c>.</summary>
    Condition,
    ForHead,
    Round,
    Square,
    Substitution,
}

/// <summary>An open bracket, with what is unfinished directly inside it.</summary>
internal sealed record ScriptLevel(Bracket Bracket, ScriptLevel? Parent, int Depth)
{
    /// <summary>How many '?' wait for their ':'.</summary>
    public int Questions { get; init; }

    /// <summary>What the next '{' opens, after <c>function</c> or <c>class</c>.</summary>
    public Bracket? Body { get; init; }

    /// <summary>Whether a comma here starts another variable of a declaration.</summary>
    public bool Declares { get; init; }

    public bool HasSubstitution => Bracket == Bracket.Substitution || Parent?.HasSubstitution == true;
}

/// <summary>As much of ECMAScript's grammar as tells a regular expression from a division.</summary>
/// <param name="Expects">What may come next.</param>
/// <param name="Level">The innermost open bracket.</param>
/// <param name="Keyword">The last token, if it is a word that affects the next one.</param>
internal sealed record ScriptGrammar(Expects Expects, ScriptLevel Level, string Keyword = "")
{
    public const int Deepest = 200;

    private static readonly string[] OperandKeywords = ["case", "default", "delete", "extends", "in", "instanceof", "new", "return", "throw", "typeof", "void"];

    private static readonly string[] Keywords =
    [
        .. OperandKeywords, "async", "await", "break", "class", "const", "continue", "debugger", "do", "else", "finally", "for", "function", "if", "let",
        "of", "try", "var", "while", "with", "yield",
    ];

    public static ScriptGrammar Start { get; } = new(Expects.Statement, new(Bracket.None, null, 0));

    /// <summary>Whether a line has ended since the last token.</summary>
    public bool AfterLineEnd { get; init; }

    /// <summary>Whether only a name can come next.</summary>
    public bool ExpectsName => Expects == Expects.Member || Keyword is "function" or "class" or "var" or "let" or "const";

    public static bool TakesOperand(string word) => OperandKeywords.Contains(word) || word is "yield" or "await" or "else";

    // A semicolon is inserted after these.
    public ScriptGrammar AtLineEnd() =>
        this with { AfterLineEnd = true, Expects = Keyword is "return" or "yield" ? Expects.Statement : Expects, Keyword = Keyword is "break" ? "" : Keyword };

    public ScriptGrammar After(ScriptToken token) => token.Kind switch
    {
        TokenKind.Word => AfterWord(token.Text),
        TokenKind.Punctuator => AfterPunctuator(token.Text),
        // An import ends with its string.
        _ => new(Keyword is "from" or "import" ? Expects.Unknown : Expects.Operator, Level),
    };

    /// <summary>Forgets the open brackets, unless one of them belongs to a template literal.</summary>
    public ScriptGrammar Forget() => Level.HasSubstitution ? this : this with { Level = Start.Level };

    private static bool CouldBeKeyword(string word)
    {
        string[] parts = word.Split(ScriptToken.Dynamic);
        return Array.Exists(Keywords, keyword => keyword.Starts(parts[0]) && keyword.EndsWith(parts[parts.Length - 1], StringComparison.Ordinal));
    }

    private ScriptGrammar AfterWord(string word) => word switch
    {
        _ when Expects == Expects.Member => new(Expects.Operator, Level),
        "in" or "of" when Level.Bracket == Bracket.ForHead && Expects is Expects.Operator or Expects.Unknown or Expects.Statement && Keyword is "" => new(Expects.Operand, Level),
        // No operator can follow a label or a declared name, so a line that starts with '/' starts a statement.
        _ when Keyword is "break" or "var" or "const" || (Keyword is "let" && word is not ("in" or "instanceof")) => new(Expects.Statement, Level),
        _ when Keyword is "," => new(Expects.Unknown, Level),
        _ when word.Contains(ScriptToken.Dynamic) => new(CouldBeKeyword(word) && !ExpectsName ? Expects.Unknown : Expects.Operator, Level),
        "function" or "class" => new(Expects.Operator, Level with { Body = IsOperand ? Bracket.ExpressionBody : Bracket.Block }, word),
        "async" => new(Expects.Operator, Level, IsOperand ? "async operand" : "async"),
        "await" when Keyword is "for" => this,
        "yield" or "await" => new(Expects.MostLikelyOperand, Level, word),
        "var" or "const" => new(Expects.Operand, Level with { Declares = true }, word),
        "let" => new(Expects.Operator, Level with { Declares = true }, word),
        "break" or "continue" => new(Expects.Statement, Level, "break"),
        "do" or "else" or "try" or "finally" or "debugger" => new(Expects.Statement, Level),
        "if" or "while" or "with" or "for" or "from" or "import" => new(Expects.Operator, Level, word),
        _ when OperandKeywords.Contains(word) => new(Expects.Operand, Level, word),
        _ => new(Expects.Operator, Level),
    };

    private bool IsOperand => (Keyword == "async operand" && !AfterLineEnd) || (Expects is Expects.Operand or Expects.MostLikelyOperand && Keyword != "default");

    private ScriptGrammar AfterPunctuator(string text) => text switch
    {
        "(" => Open(Keyword switch { "for" => Bracket.ForHead, "if" or "while" or "with" => Bracket.Condition, _ => Bracket.Round }, Level),
        "[" => Open(Bracket.Square, Level),
        "${" => Open(Bracket.Substitution, Level),
        "{" when Keyword == "=>" => Open(Bracket.Block, Level),
        "{" when Expects is Expects.Operand or Expects.MostLikelyOperand => Open(Bracket.Object, Level),
        "{" => Open(Level.Body ?? Bracket.Block, Level with { Body = null }),
        ")" or "]" or "}" => Close(text),
        "." or "?." => new(Expects.Member, Level),
        "=>" => new(Expects.Operand, Level, text),
        "++" or "--" => new(AfterLineEnd ? Expects.Operand : Expects is Expects.Operator or Expects.Unknown ? Expects : Expects.Operand, Level),
        ";" => new(Level.Bracket == Bracket.ForHead ? Expects.Operand : Expects.Statement, new(Level.Bracket, Level.Parent, Level.Depth)),
        "," => new(Expects.Operand, Level with { Body = null }, Level.Declares ? "," : ""),
        "?" => new(Expects.Operand, Level with { Questions = Math.Min(Level.Questions + 1, Deepest) }),
        ":" when Level.Questions > 0 => new(Expects.Operand, Level with { Questions = Level.Questions - 1 }),
        // In a block it ends a label or a case.
        ":" => new(Level.Bracket is Bracket.None or Bracket.Block or Bracket.ExpressionBody ? Expects.Statement : Expects.Operand, Level with { Body = null }),
        "*" when Keyword == "function" => this,
        _ => new(Expects.Operand, Level),
    };

    private static ScriptGrammar Open(Bracket bracket, ScriptLevel parent) =>
        new(bracket is Bracket.Block or Bracket.ExpressionBody ? Expects.Statement : Expects.Operand, new(bracket, parent, parent.Depth + 1));

    private ScriptGrammar Close(string text) => (text, Level.Bracket) switch
    {
        (")", Bracket.Condition or Bracket.ForHead) or ("}", Bracket.Block) => new(Expects.Statement, Level.Parent!),
        (")", Bracket.Round) or ("]", Bracket.Square) => new(Expects.Operator, Level.Parent!),
        ("}", Bracket.Object or Bracket.ExpressionBody or Bracket.Substitution) => new(Expects.Operator, Level.Parent!),
        // Its partner is in trusted content, in a branch not taken, or forgotten.
        _ => new(text == "]" ? Expects.Operator : Expects.Unknown, Level),
    };
}
