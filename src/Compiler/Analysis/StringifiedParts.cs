using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Finds what an expression turns into text, so that a boolean or number can stay one in a script.</summary>
internal static class StringifiedParts
{
    /// <summary>
    /// One part for each alternative: <c>flag</c> in <c>flag.ToString().ToLower()</c>, or a literal that spells a
    /// scalar, as in <c>id?.ToString() ?? "null"</c>. It is null unless every alternative has one.
    /// </summary>
    public static IReadOnlyList<ExpressionSyntax>? Of(ExpressionSyntax expression)
    {
        var parts = AlternativesOf(expression).ConvertAll(each => SpeltScalar(each) is null ? PartOf(each) : each);
        bool hasOnlyLiterals = parts.TrueForAll(part => part is not null && SpeltScalar(part) is not null);
        return parts.Contains(null) || hasOnlyLiterals ? null : [.. parts.OfType<ExpressionSyntax>()];
    }

    /// <summary>The text of a string literal that C# and JavaScript both read as the same scalar, or null.</summary>
    public static string? SpeltScalar(ExpressionSyntax part)
    {
        if (part is not LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression } literal)
        {
            return null;
        }

        string text = literal.Token.ValueText;
        bool isInteger = int.TryParse(text, out int number) && number.ToString(CultureInfo.InvariantCulture) == text;
        return isInteger || text is "true" or "false" or "null" ? text : null;
    }

    private static List<ExpressionSyntax> AlternativesOf(ExpressionSyntax expression) =>
        ExpressionFacts.Bare(expression) switch
        {
            ConditionalExpressionSyntax choice =>
                [.. AlternativesOf(choice.WhenTrue), .. AlternativesOf(choice.WhenFalse)],
            BinaryExpressionSyntax { RawKind: (int)SyntaxKind.CoalesceExpression } choice =>
                [.. AlternativesOf(choice.Left), .. AlternativesOf(choice.Right)],
            var only => [only],
        };

    private static ExpressionSyntax? PartOf(ExpressionSyntax expression) => expression switch
    {
        InterpolatedStringExpressionSyntax { Contents: [InterpolationSyntax hole] } => hole.Expression,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax method } call =>
            PartOfCall(method.Expression, method.Name.Identifier.ValueText, call.ArgumentList),
        // Only the plain form, "value?.ToString()…": the receiver is the one thing that can be wrapped as it stands.
        ConditionalAccessExpressionSyntax access
            when Calls(access.WhenNotNull) is ["ToString", ..] calls && calls.Skip(1).All(Tidies) => access.Expression,
        _ => null,
    };

    private static ExpressionSyntax? PartOfCall(ExpressionSyntax receiver, string method, ArgumentListSyntax list) =>
        (receiver.GetLastToken().ValueText, method) switch
        {
            ("Convert", "ToString") when list.Arguments is [var first, ..] => first.Expression,
            ("string" or "String", "Format") when list.Arguments is [.., var format, var only] && IsOneHole(format) =>
                only.Expression,
            (_, "ToString") when receiver is not (BaseExpressionSyntax or MemberBindingExpressionSyntax) => receiver,
            _ when Tidies(method) => PartOf(ExpressionFacts.Bare(receiver)),
            _ => null,
        };

    /// <summary>Whether a format is like <c>"{0}"</c> or <c>"{0:F2}"</c>.</summary>
    private static bool IsOneHole(ArgumentSyntax format) =>
        format.Expression is LiteralExpressionSyntax { Token.ValueText: ['{', '0', .. var rest, '}'] }
        && !rest.Contains('}');

    /// <summary>Whether authors call the method to make C#'s text of a scalar fit JavaScript.</summary>
    private static bool Tidies(string method) =>
        method is "ToLower" or "ToLowerInvariant" or "ToUpper" or "ToUpperInvariant" or "Replace" or "Trim";

    /// <summary>The methods of a chain such as <c>.ToString().Trim()</c>, with "" for any other link.</summary>
    private static string[] Calls(ExpressionSyntax chain) => chain switch
    {
        InvocationExpressionSyntax { Expression: MemberBindingExpressionSyntax first } =>
            [first.Name.Identifier.ValueText],
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax next } =>
            [.. Calls(next.Expression), next.Name.Identifier.ValueText],
        ConditionalAccessExpressionSyntax next => [.. Calls(next.Expression), .. Calls(next.WhenNotNull)],
        _ => [""],
    };
}
