using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>
/// Inside a shell script. It follows
/// <see href="https://pubs.opengroup.org/onlinepubs/9799919799/utilities/V3_chap02.html#tag_19_03">POSIX, "Token
/// Recognition"</see>, and what bash adds to it.
/// </summary>
/// <remarks>This file has the state and what a value becomes. ShellContext.Reading.cs has the transitions.</remarks>
internal sealed partial record ShellContext : Context
{
    public static readonly ShellContext Start = new();

    /// <summary>The open constructs, from the outside in.</summary>
    public ValueList<ShellFrame> Frames { get; init; } = new();

    public ShellWord Word { get; init; } = ShellWord.Empty;

    public ShellPending Pending { get; init; }

    /// <summary>Whether a backslash waits for its character.</summary>
    public bool IsEscaped { get; init; }

    /// <summary>
    /// How to spell a '#' that comes next, or null to leave it. A '#' begins a comment only at the start of a word,
    /// and what a value or a call wrote may or may not have ended one.
    /// </summary>
    public string? HashSpelling { get; init; }

    /// <summary>Names the open <c>[[</c>, if there is one, for the fact that it compares numbers.</summary>
    public long? TestIdentity { get; init; }

    /// <summary>The here-documents whose bodies begin on the next line, in order.</summary>
    public ValueList<HereDocument> Documents { get; init; } = new();

    public override bool CanEnd => Frames is [] or [ShellFrame.Comment] && !IsEscaped && Documents is [];

    public override bool AcceptsUnseenOutput => CanEnd && Frames is [];

    public override Place Place => Innermost switch
    {
        ShellFrame.SingleQuotes or ShellFrame.DollarQuotes => Layer.Named("shell, in single quotes"),
        ShellFrame.DoubleQuotes => Layer.Named("shell, in double quotes"),
        ShellFrame.Comment => Layer.Named("shell comment"),
        ShellFrame.Command => Layer.Named("shell word"),
        _ => Layer.Named("shell expansion"),
    };

    /// <summary>The frame whose rules apply. The script itself, a subshell and an array are read as commands.</summary>
    private ShellFrame Innermost => Frames switch
    {
        [] or [.., ShellFrame.Subshell or ShellFrame.Array] => ShellFrame.Command,
        [.., var last] => last,
    };

    private bool IsAfterDuplication => Pending == ShellPending.Duplication || Word == ShellWord.DuplicationTarget;

    // Outside quotes a value brings its own, which end the name.
    private bool IsInQuotedVariableName => Pending == ShellPending.VariableName && Innermost == ShellFrame.DoubleQuotes;

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { IsEscaped: true } or { Pending: ShellPending.Dollar } or { IsInQuotedVariableName: true } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "The '\\' or '$' before this value would take its first characters. Escape it with a backslash."),
        _ when Frames.Contains(ShellFrame.Backticks) =>
            Refuse("Backticks take a layer of backslashes off their text. Use $(…)."),
        _ when IsInArithmetic(reader) => Refuse(
            "The shell evaluates arithmetic and subscripts even in quotes. Compare with [ … ], or calculate in C#."),
        _ when Frames.Contains(ShellFrame.Expansion) || Innermost == ShellFrame.DollarQuotes =>
            Refuse("Shells disagree on quoting inside ${…} and $'…'. Assign the value to a variable first."),
        { Pending: ShellPending.HereDocument } => HereDocument.Refusal,
        { IsAfterDuplication: true } => Refuse("bash expands the word after '>&' twice. Write '> file 2>&1'."),
        { Pending: ShellPending.InterpreterLine } => Refuse("The '#!' line has no quoting. Write it out."),

        { Innermost: ShellFrame.Comment } => new(EncoderId.TextInShellComment, WithoutPending)
        {
            WhenEmpty = Pending == ShellPending.CommentStart ? " " : null,
        },
        { Innermost: ShellFrame.SingleQuotes } => new(EncoderId.TextInSingleQuotedShell, this),
        { Innermost: ShellFrame.DoubleQuotes } => new(EncoderId.TextInDoubleQuotedShell, WithoutPending),
        _ => new(EncoderId.WordInShell, surroundings.IsCall ? AfterCall : AfterValue),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => this switch
    {
        { IsEscaped: true } => "",

        // Two quotes end the variable's name: "$name""value".
        { IsInQuotedVariableName: true } => "\"\"",

        // A space keeps a value from making the comment a '#!' line.
        { Pending: ShellPending.CommentStart } => " ",
        _ => "",
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        Pending == ShellPending.Dollar && !IsEscaped ? new('$', "\\$") : null;

    public override Rewrite? RewriteAuthorText(ReadOnlySpan<char> text) =>
        text[0] == '#' && HashSpelling is not null ? new(HashSpelling) : null;

    private ShellContext WithoutPending => this with { Pending = ShellPending.None };

    /// <summary>A call is taken to write whole commands, so a '#' after it begins a comment.</summary>
    private ShellContext AfterCall => WithoutPending with { Word = ShellWord.Empty, HashSpelling = " #" };

    /// <summary>A value is part of a word, and so is a '#' after it.</summary>
    private ShellContext AfterValue => WithoutPending with { Word = ShellWord.Other, HashSpelling = "\\#" };

    private static Placement Refuse(string message) => Placement.Refuse(DiagnosticCodes.NoSafeEncoding, message);

    private bool IsInArithmetic(Reader reader) =>
        Frames.Contains(ShellFrame.Arithmetic)
        || Frames.Contains(ShellFrame.Subscript)
        || (TestIdentity is { } test && reader.Knows(test));
}
