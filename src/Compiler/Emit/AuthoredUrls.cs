using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Finds the URLs that the author spells out for helpers, as in <c>new { href = "javascript:go()" }</c>. A helper
/// encodes them like any value, so the runtime could not tell that they are the author's text.
/// </summary>
internal sealed class AuthoredUrls(List<SyntaxNode> nodes)
{
    private readonly List<ExpressionSyntax> _urls =
        [.. nodes.OfType<ExpressionSyntax>().Where(StartsUrl).Select(WithWhatIsAdded)];

    /// <summary>
    /// Each <see cref="AuthoredUrl"/> in the expression, and in the statements that set up a variable that it names.
    /// </summary>
    public List<string> Of(ExpressionSyntax expression)
    {
        if (_urls.Count == 0)
        {
            return [];
        }

        var names = expression.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>();
        HashSet<string?> variables = [.. names.Select(name => name.Identifier.ValueText)];
        var given = _urls.Where(url => expression.Span.Contains(url.Span) || variables.Contains(VariableGiven(url)));
        return [.. given.Select(PatternOf).Distinct()];
    }

    private static bool StartsUrl(ExpressionSyntax node)
    {
        if (node.Kind() is not (SyntaxKind.StringLiteralExpression or SyntaxKind.InterpolatedStringExpression))
        {
            return false;
        }

        var shape = UrlShape.Of(AuthoredUrl.StartOf(PatternOf(node)).AsSpan());
        return shape.HasHost || shape.SchemeLength > 0;
    }

    private static ExpressionSyntax WithWhatIsAdded(ExpressionSyntax start)
    {
        while (start.Parent is BinaryExpressionSyntax sum && sum.IsKind(SyntaxKind.AddExpression) && sum.Left == start)
        {
            start = sum;
        }

        return start;
    }

    private static string PatternOf(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax { Token.Value: string text } => text,
        InterpolatedStringTextSyntax text => text.TextToken.ValueText,
        InterpolatedStringExpressionSyntax text => string.Concat(text.Contents.Select(PatternOf)),
        BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) =>
            PatternOf(sum.Left) + PatternOf(sum.Right),
        _ => AuthoredUrl.Gap.ToString(),
    };

    /// <summary>"tag" for a URL in <c>var tag = …;</c> or in <c>tag.Attributes["src"] = …;</c>.</summary>
    private static string? VariableGiven(ExpressionSyntax url)
    {
        var owner = url.Ancestors().FirstOrDefault(node => node is VariableDeclaratorSyntax or StatementSyntax);
        return owner switch
        {
            VariableDeclaratorSyntax variable => variable.Identifier.ValueText,
            ExpressionStatementSyntax statement => statement.GetFirstToken().ValueText,
            _ => null,
        };
    }
}
