using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Division;

/// <summary>What decides whether a statement means the same in a local function.</summary>
internal sealed class StatementFacts
{
    private readonly List<SyntaxToken> _tokens;
    private readonly List<int> _tokenStarts;
    private readonly LocalNames _names;
    private readonly HashSet<SyntaxNode> _pinned = [];
    private readonly HashSet<SyntaxNode> _awaiting = [];
    private readonly Dictionary<SyntaxNode, TextSpan> _uses = [];

    /// <param name="tokens">All the tokens of the code.</param>
    /// <param name="uncapturable">The names of variables that no local function can use.</param>
    public StatementFacts(List<SyntaxToken> tokens, ISet<string> uncapturable)
    {
        _tokens = tokens;
        _tokenStarts = tokens.ConvertAll(token => token.FullSpan.Start);
        tokens.ForEach(token => Read(token, uncapturable));

        _names = new(tokens);
        foreach (var declaration in _names.FindClashes())
        {
            _pinned.UnionWith(UpTo(declaration, TemplateCode.IsFunction));
        }

        foreach (var (statement, uses) in _names.FindUses())
        {
            var known = UsesOf(statement);
            _uses[statement] = TextSpan.FromBounds(Math.Min(known.Start, uses.Start), Math.Max(known.End, uses.End));
        }
    }

    public int TokensIn(TextSpan span) => _tokenStarts.CountBelow(span.End) - _tokenStarts.CountBelow(span.Start);

    /// <summary>Roslyn's own way to this reads all the earlier statements.</summary>
    public SyntaxToken TokenBefore(SyntaxNode node) => _tokens[_tokenStarts.CountBelow(node.FullSpan.Start) - 1];

    public SyntaxToken TokenAfter(SyntaxNode node) => _tokens[_tokenStarts.CountBelow(node.FullSpan.End)];

    /// <summary>Whether some statements of a block may use a local, parameter or function from around them.</summary>
    public bool UsesOuterLocal(SyntaxNode block, TextSpan statements)
    {
        var tokens = _tokens.GetRange(_tokenStarts.CountBelow(statements.Start), TokensIn(statements));
        return _names.IsAnyDeclaredAround(tokens, block, statements);
    }

    /// <summary>Whether it must stay in its function.</summary>
    public bool IsPinned(StatementSyntax statement) => _pinned.Contains(statement);

    public bool Awaits(StatementSyntax statement) => _awaiting.Contains(statement);

    /// <summary>The text that has the statement, and every use of what it declares.</summary>
    public TextSpan UsesOf(SyntaxNode statement) => _uses.TryGetValue(statement, out var uses) ? uses : statement.Span;

    /// <summary>A node and those around it, without the first that is an end.</summary>
    private static IEnumerable<SyntaxNode> UpTo(SyntaxNode node, Func<SyntaxNode, bool> isEnd) =>
        node.AncestorsAndSelf().TakeWhile(each => !isEnd(each));

    private void Read(SyntaxToken token, ISet<string> uncapturable)
    {
        var node = token.Parent!;
        switch (token.Kind())
        {
            // A jump cannot leave a function, and a throw in one would make the code after it reachable.
            case SyntaxKind.ReturnKeyword or SyntaxKind.YieldKeyword or SyntaxKind.GotoKeyword:
            case SyntaxKind.ThrowKeyword when node is ThrowStatementSyntax:
            case SyntaxKind.IdentifierToken when node is LabeledStatementSyntax:

            // These decide on which thread the rest of their own function runs.
            case SyntaxKind.IdentifierToken when token.ValueText is "ConfigureAwait" or "SetSynchronizationContext":
            case SyntaxKind.IdentifierToken when uncapturable.Contains(token.ValueText):
                _pinned.UnionWith(UpTo(node, TemplateCode.IsFunction));
                break;
            case SyntaxKind.BreakKeyword:
                _pinned.UnionWith(UpTo(node, each => TemplateCode.IsLoop(each) || each is SwitchStatementSyntax));
                break;
            case SyntaxKind.ContinueKeyword:
                _pinned.UnionWith(UpTo(node, TemplateCode.IsLoop));
                break;

            // It disposes at the end of its block.
            case SyntaxKind.UsingKeyword when node is LocalDeclarationStatementSyntax:
                _pinned.Add(node);
                break;
            case SyntaxKind.AwaitKeyword:
                ReadAwait([.. UpTo(node, TemplateCode.IsFunction)]);
                break;
        }
    }

    // An exception that left an async part would run that part's finally blocks before the filter of a catch outside,
    // and the catch would not see a culture that the part had set.
    private void ReadAwait(List<SyntaxNode> around)
    {
        _awaiting.UnionWith(around);
        int outermostTry = around.FindLastIndex(node => node is TryStatementSyntax { Catches.Count: > 0 });
        _pinned.UnionWith(around.Take(outermostTry));
    }
}
