using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Division;

/// <summary>
/// Makes a method of a part that uses no variable from outside. Roslyn holds all the local functions of a method in
/// memory at once, and lets go of each method that it has finished.
/// </summary>
internal sealed class PartMethods(ParsedCSharp code, StatementFacts facts, SourceEdits edits)
{
    // They are overloads of the method that they come from, so that [CallerMemberName] gives what it gave. Each call
    // is compared with each of them.
    private const int MostMethods = 1000;

    // Moved text would take no other edit along, and could leave an #if without its #endif.
    private readonly bool _canMoveText = edits.IsEmpty && !code.Root.ContainsDirectives;
    private int _count;

    /// <param name="statements">The part.</param>
    /// <param name="form">What stands around it.</param>
    /// <returns>False if it must stay where it is.</returns>
    public bool TryAdd(List<StatementSyntax> statements, PartForm form)
    {
        var span = TextSpan.FromBounds(facts.TokenBefore(statements[0]).Span.End, statements[^1].Span.End);
        if (!_canMoveText
            || _count == MostMethods
            || !KeepsLines(span, statements)
            || MethodAround(statements[0]) is not { Parent: TypeDeclarationSyntax type } method
            || facts.UsesOuterLocal(statements[0].Parent!, span))
        {
            return false;
        }

        string name = method.Identifier.Text;
        string tag = $"{form.Name}Tag";
        edits.Replace(span, $"\n#line hidden\n{form.Call($"{name}(new {tag}())")}\n");
        edits.Insert(
            type.CloseBraceToken.SpanStart,
            $"\n#line hidden\nprivate struct {tag}; private {form.Start($"{name}({tag} __tag)")}"
            + $"{code.Text.Substring(span.Start, span.Length)}\n#line hidden\n{form.End}\n");
        _count++;
        return true;
    }

    /// <returns>Null if the statement would mean something else in another method of the class.</returns>
    private static MethodDeclarationSyntax? MethodAround(StatementSyntax statement) => statement.Ancestors()
        .FirstOrDefault(node => node is MemberDeclarationSyntax or CheckedStatementSyntax or CheckedExpressionSyntax
            || (TemplateCode.IsFunction(node) && node.ChildTokens().Any(IsStatic)))
        is MethodDeclarationSyntax { Identifier.Text: "ExecuteAsync" or "__Execute" } method
            ? method
            : null;

    private static bool IsStatic(SyntaxToken token) => token.IsKind(SyntaxKind.StaticKeyword);

    /// <summary>Whether the part has a directive of its own, and the code after it needs none of the part's.</summary>
    private bool KeepsLines(TextSpan span, List<StatementSyntax> statements)
    {
        int last = code.DirectiveAt(span.End);
        return code.DirectiveAt(statements[0].SpanStart) > code.DirectiveAt(span.Start)
            && (code.Directives[last].IsHidden || code.DirectiveAt(facts.TokenAfter(statements[^1]).SpanStart) > last);
    }
}
