namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>
/// As much of ECMAScript's grammar as tells a regular expression from a division: <c>if (a) /b/</c> has the one and
/// <c>f(a) /b/ c</c> the other. Line ends follow
/// <see href="https://tc39.es/ecma262/#sec-automatic-semicolon-insertion">"Automatic Semicolon Insertion"</see>.
/// </summary>
/// <param name="Expects">What may come next.</param>
/// <param name="Level">The innermost open bracket.</param>
/// <param name="Last">The last token.</param>
internal sealed record ScriptGrammar(Expects Expects, ScriptLevel Level, LastToken Last = LastToken.Other)
{
    public const int Deepest = 200;

    public static ScriptGrammar Start { get; } = new(Expects.Statement, new(Bracket.None, Parent: null, Depth: 0));

    /// <summary>Whether a line has ended since the last token.</summary>
    public bool AfterLineEnd { get; init; }

    /// <summary>Whether only a name can come next.</summary>
    public bool ExpectsName =>
        Expects == Expects.Member
        || Last is LastToken.Function or LastToken.Class or LastToken.Var or LastToken.Let or LastToken.Const;

    private bool ExpectsOperand => Expects is Expects.Operand or Expects.MostLikelyOperand;

    /// <summary>Whether a function or class that begins here is an operand, and not a declaration.</summary>
    private bool BeginsExpression =>
        (ExpectsOperand && Last != LastToken.Default) || (Last == LastToken.AsyncOperand && !AfterLineEnd);

    /// <summary>Whether this is after the variable in <c>for (const item of list)</c>.</summary>
    private bool IsAfterLoopVariable =>
        Level.Bracket == Bracket.ForHead
        && Expects is Expects.Operator or Expects.Unknown or Expects.Statement
        && Last == LastToken.Other;

    public ScriptGrammar AtLineEnd() => Last switch
    {
        // A semicolon is inserted after these.
        LastToken.Return or LastToken.Yield => this with { AfterLineEnd = true, Expects = Expects.Statement },
        LastToken.BreakOrContinue => this with { AfterLineEnd = true, Last = LastToken.Other },
        _ => this with { AfterLineEnd = true },
    };

    public ScriptGrammar After(ScriptToken token) => token.Kind switch
    {
        TokenKind.Word => AfterWord(token.Text),
        TokenKind.Punctuator => AfterPunctuator(token.Text),

        // An import ends with its string, but "from" may also be a variable.
        _ when Last is LastToken.From or LastToken.Import => Then(Expects.Unknown),
        _ => Then(Expects.Operator),
    };

    /// <summary>Forgets the open brackets, unless one of them belongs to a template literal.</summary>
    public ScriptGrammar Forget() => Level.HasSubstitution ? this : this with { Level = Start.Level };

    private static ScriptGrammar Open(Bracket bracket, ScriptLevel parent)
    {
        var level = new ScriptLevel(bracket, parent, parent.Depth + 1);
        return new(level.ContainsStatements ? Expects.Statement : Expects.Operand, level);
    }

    private ScriptGrammar Then(Expects expects, LastToken last = LastToken.Other) => new(expects, Level, last);

    private ScriptGrammar AfterWord(string word) => word switch
    {
        _ when Expects == Expects.Member => Then(Expects.Operator),
        "in" or "of" when IsAfterLoopVariable => Then(Expects.Operand),

        // No operator can follow a label or a declared name, so a line that starts with '/' starts a statement.
        _ when IsLabelOrDeclaredName(word) => Then(Expects.Statement),

        // The declaration may have ended at a line end, and then this is no declared name.
        _ when Last == LastToken.DeclarationComma => Then(Expects.Unknown),
        _ when word.Contains(ScriptToken.ValueMark) =>
            Then(ScriptKeywords.CouldMatch(word) && !ExpectsName ? Expects.Unknown : Expects.Operator),
        _ => AfterKeywordOrName(word),
    };

    private bool IsLabelOrDeclaredName(string word) => Last switch
    {
        LastToken.BreakOrContinue or LastToken.Var or LastToken.Const => true,

        // In "let in list", let is a variable.
        LastToken.Let => word is not ("in" or "instanceof"),
        _ => false,
    };

    private ScriptGrammar AfterKeywordOrName(string word) => word switch
    {
        "function" => BeforeBody(LastToken.Function),
        "class" => BeforeBody(LastToken.Class),
        "async" => Then(Expects.Operator, BeginsExpression ? LastToken.AsyncOperand : LastToken.AsyncStatement),

        // The '(' of "for await (" is still the head of the loop.
        "await" when Last == LastToken.For => this,
        "await" => Then(Expects.MostLikelyOperand, LastToken.Await),
        "yield" => Then(Expects.MostLikelyOperand, LastToken.Yield),

        "var" => new(Expects.Operand, Level with { Declares = true }, LastToken.Var),
        "const" => new(Expects.Operand, Level with { Declares = true }, LastToken.Const),
        "let" => new(Expects.Operator, Level with { Declares = true }, LastToken.Let),

        "break" or "continue" => Then(Expects.Statement, LastToken.BreakOrContinue),
        "do" or "else" or "try" or "finally" or "debugger" => Then(Expects.Statement),
        "if" => Then(Expects.Operator, LastToken.If),
        "while" => Then(Expects.Operator, LastToken.While),
        "with" => Then(Expects.Operator, LastToken.With),
        "for" => Then(Expects.Operator, LastToken.For),
        "from" => Then(Expects.Operator, LastToken.From),
        "import" => Then(Expects.Operator, LastToken.Import),
        _ when ScriptKeywords.BeforeOperand.TryGetValue(word, out var keyword) => Then(Expects.Operand, keyword),
        _ => Then(Expects.Operator),
    };

    private ScriptGrammar BeforeBody(LastToken keyword) =>
        new(Expects.Operator, Level with { Body = BeginsExpression ? Bracket.ExpressionBody : Bracket.Block }, keyword);

    private ScriptGrammar AfterPunctuator(string text) => text switch
    {
        "(" when Last == LastToken.For => Open(Bracket.ForHead, Level),
        "(" when Last is LastToken.If or LastToken.While or LastToken.With => Open(Bracket.Condition, Level),
        "(" => Open(Bracket.Round, Level) with { Last = LastToken.ListSeparator },
        "[" => Open(Bracket.Square, Level) with { Last = LastToken.ListSeparator },
        "${" => Open(Bracket.Substitution, Level),
        "{" when Last == LastToken.Arrow => Open(Bracket.Block, Level),
        "{" when ExpectsOperand => Open(Bracket.Object, Level),
        "{" => Open(Level.Body ?? Bracket.Block, Level with { Body = null }),
        ")" or "]" or "}" => Close(text),

        "." or "?." => Then(Expects.Member),
        "=>" => Then(Expects.Operand, LastToken.Arrow),

        // These belong to the operand before them only if it is on the same line.
        "++" or "--" when Expects is Expects.Operator or Expects.Unknown && !AfterLineEnd => Then(Expects),
        ";" => new(Level.Bracket == Bracket.ForHead ? Expects.Operand : Expects.Statement, Level.AfterStatement()),
        "," when Level.Declares => new(Expects.Operand, Level with { Body = null }, LastToken.DeclarationComma),
        "," => new(Expects.Operand, Level with { Body = null }, LastToken.ListSeparator),
        "?" => new(Expects.Operand, Level with { Questions = Math.Min(Level.Questions + 1, Deepest) }),
        ":" when Level.Questions > 0 => new(Expects.Operand, Level with { Questions = Level.Questions - 1 }),

        // Among statements it ends a label or a case.
        ":" when Level.ContainsStatements => new(Expects.Statement, Level with { Body = null }),
        ":" => new(Expects.Operand, Level with { Body = null }, LastToken.Colon),

        // A generator's name is still to come.
        "*" when Last == LastToken.Function => this,
        _ => Then(Expects.Operand),
    };

    private ScriptGrammar Close(string text) => (text, Level.Bracket) switch
    {
        (")", Bracket.Condition or Bracket.ForHead) or ("}", Bracket.Block) => new(Expects.Statement, Level.Parent!),
        (")", Bracket.Round) or ("]", Bracket.Square) => new(Expects.Operator, Level.Parent!),
        ("}", Bracket.Object or Bracket.ExpressionBody or Bracket.Substitution) => new(Expects.Operator, Level.Parent!),

        // Its partner is in trusted content, in a branch not taken, or forgotten.
        ("]", _) => Then(Expects.Operator),
        _ => Then(Expects.Unknown),
    };
}
