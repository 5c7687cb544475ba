using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Takes apart the expressions that choose: <c>?:</c>, <c>??</c> and <c>switch</c>.</summary>
internal static class Alternatives
{
    /// <summary>The expressions that can give the result: a, b and c for <c>x ? a : b ?? c</c>.</summary>
    public static List<ExpressionSyntax> Of(ExpressionSyntax expression) => ExpressionFacts.Bare(expression) switch
    {
        ConditionalExpressionSyntax choice => [.. Of(choice.WhenTrue), .. Of(choice.WhenFalse)],
        BinaryExpressionSyntax { RawKind: (int)SyntaxKind.CoalesceExpression } choice =>
            [.. Of(choice.Left), .. Of(choice.Right)],
        SwitchExpressionSyntax choice => [.. choice.Arms.SelectMany(arm => Of(arm.Expression))],
        ThrowExpressionSyntax => [],
        var only => [only],
    };

    /// <summary>The text of a string literal, "" for <c>null</c> and <c>string.Empty</c>, or else null.</summary>
    public static string? LiteralOf(ExpressionSyntax alternative) => alternative switch
    {
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression } text => text.Token.ValueText,
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.NullLiteralExpression } => "",
        MemberAccessExpressionSyntax access when access.ToString() is "string.Empty" or "String.Empty" => "",
        _ => null,
    };
}
