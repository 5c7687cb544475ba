namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>The last token of a script, if it is a keyword or affects the next one.</summary>
internal enum LastToken
{
    Other,

    /// <summary><c>=&gt;</c>, after which a '{' opens a block and no object.</summary>
    Arrow,

    /// <summary>The colon after a key in an object.</summary>
    Colon,

    /// <summary>The comma in <c>var a, b</c>.</summary>
    DeclarationComma,

    /// <summary>A round or square bracket that opens, or a comma, after which an item of a list may come.</summary>
    ListSeparator,

    /// <summary>The <c>async</c> in <c>async function f() {}</c>.</summary>
    AsyncStatement,

    /// <summary>The <c>async</c> in <c>f = async function () {}</c>.</summary>
    AsyncOperand,

    /// <summary>A label may follow it on the same line.</summary>
    BreakOrContinue,

    // The rest are the keywords of these names.
    Await,
    Case,
    Class,
    Const,
    Default,
    Delete,
    Extends,
    For,
    From,
    Function,
    If,
    Import,
    In,
    InstanceOf,
    Let,
    New,
    Return,
    Throw,
    TypeOf,
    Var,
    Void,
    While,
    With,
    Yield,
}
