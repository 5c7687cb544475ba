namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What an open bracket began, which decides what may follow its partner.</summary>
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

    /// <summary><c>${…}</c> in a template literal.</summary>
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

    public bool ContainsStatements => Bracket is Bracket.None or Bracket.Block or Bracket.ExpressionBody;

    /// <summary>The same bracket with nothing unfinished in it.</summary>
    public ScriptLevel AfterStatement() => new(Bracket, Parent, Depth);
}
