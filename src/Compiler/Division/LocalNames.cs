using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Division;

/// <summary>Where locals are declared and used, judged by spelling. So a local may seem to have more uses.</summary>
internal sealed class LocalNames
{
    private readonly Dictionary<string, List<int>> _mentions = [];
    private readonly List<(SyntaxToken Name, SyntaxNode Scope)> _declarations = [];
    private readonly ILookup<(string Name, SyntaxNode Scope), int> _declaredAt;

    public LocalNames(List<SyntaxToken> tokens)
    {
        foreach (var token in tokens.Where(MayNameLocal))
        {
            if (!_mentions.TryGetValue(token.ValueText, out var positions))
            {
                _mentions.Add(token.ValueText, positions = []);
            }

            positions.Add(token.SpanStart);

            // The name of a function is outside the scope that the function makes.
            var owner = TemplateCode.IsFunction(token.Parent!) ? token.Parent!.Parent! : token.Parent!;
            if (owner is not SimpleNameSyntax && ScopesAround(owner).FirstOrDefault() is { } scope)
            {
                _declarations.Add((token, scope));
            }
        }

        _declaredAt = _declarations.ToLookup(each => (each.Name.ValueText, each.Scope), each => each.Name.SpanStart);
    }

    /// <summary>Whether a block, or a scope around it, declares one of the names outside of a span.</summary>
    public bool IsAnyDeclaredAround(List<SyntaxToken> tokens, SyntaxNode block, TextSpan span) => tokens
        .Where(MayNameLocal)
        .Select(token => token.ValueText)
        .Distinct()
        .SelectMany(name => block.AncestorsAndSelf().SelectMany(scope => _declaredAt[(name, scope)]))
        .Any(position => !span.Contains(position));

    /// <summary>Each statement that declares a name for its siblings, with the text in which it occurs.</summary>
    public IEnumerable<(SyntaxNode Statement, TextSpan Uses)> FindUses()
    {
        foreach (var (name, scope) in _declarations.Where(each => each.Scope is BlockSyntax or SwitchStatementSyntax))
        {
            var statement = name.Parent!.AncestorsAndSelf().First(IsInScopesList);
            var positions = _mentions[name.ValueText];
            int first = positions[positions.CountBelow(scope.FullSpan.Start)];
            int last = positions[positions.CountBelow(scope.FullSpan.End) - 1];
            yield return (statement, TextSpan.FromBounds(first, last + 1));

            bool IsInScopesList(SyntaxNode node) =>
                (node.Parent is SwitchSectionSyntax section ? section.Parent : node.Parent) == scope;
        }
    }

    /// <summary>The declarations that repeat a name of an outer scope. C# allows that only across functions.</summary>
    public IEnumerable<SyntaxNode> FindClashes()
    {
        return _declarations.Where(each => Repeats(each.Name.ValueText, each.Scope)).Select(each => each.Name.Parent!);

        bool Repeats(string name, SyntaxNode scope) =>
            ScopesAround(scope).Skip(1).Any(outer => _declaredAt.Contains((name, outer)));
    }

    private static bool MayNameLocal(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken)
        && (token.Parent!.Parent is not MemberAccessExpressionSyntax access || access.Name != token.Parent);

    /// <summary>From the innermost to that of the function. One that is left out here only widens another.</summary>
    private static IEnumerable<SyntaxNode> ScopesAround(SyntaxNode start)
    {
        SyntaxNode? inner = null;
        for (var node = start; node is not null; inner = node, node = node.Parent)
        {
            if (TemplateCode.IsFunction(node))
            {
                yield return node;
                yield break;
            }

            // What the expression of a switch declares is known after the switch too.
            bool isSwitchBlock = node is SwitchStatementSyntax && inner is null or SwitchSectionSyntax;
            if (isSwitchBlock
                || node is BlockSyntax or UsingStatementSyntax or CatchClauseSyntax
                || TemplateCode.IsLoop(node))
            {
                yield return node;
            }
        }
    }
}
