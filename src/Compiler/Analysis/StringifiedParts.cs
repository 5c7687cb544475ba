using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Finds what an expression turns into text, so that a boolean or number can stay one in a script.</summary>
internal static class StringifiedParts
{
    /// <summary>
    /// One part for each alternative: <c>flag</c> in <c>flag.ToString().ToLower()</c>, or a literal that spells a scalar,
    /// as in <c>id?.ToString() ?? "null"</c>. It is null unless every alternative has one.
    /// </summary>
    public static IReadOnlyList<ExpressionSyntax>? Of(ExpressionSyntax expression) =>
        AlternativesOf(expression).Select(each => SpeltScalar(each) is null ? PartOf(each) : each).ToList() is var parts
        && !parts.Contains(null)
        && parts.Exists(part => SpeltScalar(part!) is null)
            ? [.. parts.OfType<ExpressionSyntax>()]
            : null;

    /// <summary>The text of a string literal that C# and JavaScript both read as the same scalar, or null.</summary>
    public static string? SpeltScalar(ExpressionSyntax part) =>
        part is LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression, Token.ValueText: var text }
        && (text is "true" or "false" or "null" || (int.TryParse(text, out int number) && number.ToString(CultureInfo.InvariantCulture) == text))
            ? text
            : null;

    private static IEnumerable<ExpressionSyntax> AlternativesOf(ExpressionSyntax expression) => ExpressionFacts.Bare(expression) switch
    {
        ConditionalExpressionSyntax choice => [.. AlternativesOf(choice.WhenTrue), .. AlternativesOf(choice.WhenFalse)],
        BinaryExpressionSyntax { RawKind: (int)SyntaxKind.CoalesceExpression } choice => [.. AlternativesOf(choice.Left), .. AlternativesOf(choice.Right)],
        var only => [only],
    };

    private static ExpressionSyntax? PartOf(ExpressionSyntax expression) => expression switch
    {
        InterpolatedStringExpressionSyntax { Contents: [InterpolationSyntax hole] } => hole.Expression,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access, ArgumentList.Arguments: var arguments } =>
            (access.Expression.GetLastToken().ValueText, access.Name.Identifier.ValueText) switch
            {
                ("Convert", "ToString") when arguments.Count > 0 => arguments[0].Expression,
                ("string" or "String", "Format") when arguments is [.., { Expression: LiteralExpressionSyntax format }, var only]
                    && format.Token.ValueText is ['{', '0', .. var rest, '}'] && !rest.Contains('}') => only.Expression,
                (_, "ToString") when access.Expression is not (BaseExpressionSyntax or MemberBindingExpressionSyntax) => access.Expression,
                (_, var method) when Recases(method) => PartOf(ExpressionFacts.Bare(access.Expression)),
                _ => null,
            },
        // Only the plain form, "value?.ToString()…": the receiver is the one thing that can be wrapped as it stands.
        ConditionalAccessExpressionSyntax access when Calls(access.WhenNotNull) is ["ToString", ..] calls && calls.Skip(1).All(Recases) =>
            access.Expression,
        _ => null,
    };

    private static bool Recases(string method) => method is "ToLower" or "ToLowerInvariant" or "ToUpper" or "ToUpperInvariant" or "Replace" or "Trim";

    private static string[] Calls(ExpressionSyntax chain) => chain switch
    {
        InvocationExpressionSyntax { Expression: MemberBindingExpressionSyntax first } => [first.Name.Identifier.ValueText],
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax next } => [.. Calls(next.Expression), next.Name.Identifier.ValueText],
        ConditionalAccessExpressionSyntax next => [.. Calls(next.Expression), .. Calls(next.WhenNotNull)],
        _ => [""],
    };
}
