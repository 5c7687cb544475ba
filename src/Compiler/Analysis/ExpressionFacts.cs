using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Analysis;

/// <summary>What an output expression's syntax says about its value. Types are not known, so views can be checked without a build.</summary>
internal sealed class ExpressionFacts(ExpressionSyntax expression, TemplateCode code)
{
    public ExpressionSyntax Expression => expression;

    /// <summary>The string literals that it chooses among, if that is all it does.</summary>
    public IReadOnlyList<string>? Choices { get; } = ChoicesOf(expression) is { } choices && choices.Exists(choice => choice is not "") ? [.. choices.Distinct()] : null;

    /// <summary>Whether it percent-encodes its result, in place or through a local that is assigned once.</summary>
    public bool IsUrlEncoded { get; } = EncodesUrl(expression, depth: 0);

    /// <summary>Whether evaluating it writes to the output.</summary>
    public bool Writes { get; } = code.Writers.FindIn(expression) is not null;

    /// <summary>The part that it turns into text, as <c>flag</c> in <c>flag.ToString().ToLower()</c>.</summary>
    public ExpressionSyntax? Stringified { get; } = StringifiedIn(Bare(expression));

    /// <summary>The name in <c>await Html.PartialAsync(…)</c>, if that is the whole expression.</summary>
    public SimpleNameSyntax? Partial => expression is AwaitExpressionSyntax
    {
        Expression: InvocationExpressionSyntax
        {
            Expression: MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "Html" }, Name.Identifier.ValueText: "PartialAsync" } access,
        },
    } ? access.Name : null;

    /// <summary>Whether it takes its type from where it is used, and so cannot stand after <c>var</c>.</summary>
    public bool NeedsTarget => Bare(expression) is ConditionalExpressionSyntax or SwitchExpressionSyntax or CollectionExpressionSyntax or LiteralExpressionSyntax;

    /// <summary>The call that makes it trusted, if it shows one.</summary>
    public string? Trust => expression.DescendantNodesAndSelf().Select(TrustOf).FirstOrDefault(name => name is not null)
        ?? (InitializerOf(Bare(expression)) is { } initializer ? TrustOf(Bare(initializer)) : null);

    private static ExpressionSyntax Bare(ExpressionSyntax expression) => expression switch
    {
        ParenthesizedExpressionSyntax inner => Bare(inner.Expression),
        PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression } inner => Bare(inner.Operand),
        _ => expression,
    };

    private static string? TrustOf(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
            when (access.Expression.GetLastToken().ValueText, access.Name.Identifier.ValueText) is ("Html", "Raw") or ("Json", "Serialize") or ("TrustedContent", _) =>
            $"{access.Expression.GetLastToken().ValueText}.{access.Name.Identifier.ValueText}",
        ObjectCreationExpressionSyntax creation when creation.Type.GetLastToken().ValueText == "HtmlString" => "new HtmlString",
        _ => null,
    };

    private static List<string>? ChoicesOf(ExpressionSyntax expression) => Bare(expression) switch
    {
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression } literal => [literal.Token.ValueText],
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.NullLiteralExpression } => [""],
        MemberAccessExpressionSyntax access when access.ToString() is "string.Empty" or "String.Empty" => [""],
        ConditionalExpressionSyntax choice => All([choice.WhenTrue, choice.WhenFalse]),
        SwitchExpressionSyntax choice => All(choice.Arms.Select(arm => arm.Expression)),
        ThrowExpressionSyntax => [],
        _ => null,
    };

    private static List<string>? All(IEnumerable<ExpressionSyntax> alternatives) =>
        alternatives.Select(ChoicesOf).ToList() is var lists && lists.TrueForAll(list => list is not null) ? [.. lists.SelectMany(list => list!)] : null;

    private static bool EncodesUrl(ExpressionSyntax expression, int depth) => Bare(expression) switch
    {
        InvocationExpressionSyntax call when call.Expression.GetLastToken().ValueText is "EscapeDataString" or "UrlEncode" => true,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Encode" } access } =>
            access.Expression.DescendantTokens().Any(token => token.ValueText == "UrlEncoder"),
        ConditionalExpressionSyntax choice => new[] { choice.WhenTrue, choice.WhenFalse } is var both
            && Array.Exists(both, each => EncodesUrl(each, depth))
            && Array.TrueForAll(both, each => EncodesUrl(each, depth) || ChoicesOf(each) is [""]),
        var other => depth < 8 && InitializerOf(other) is { } initializer && EncodesUrl(initializer, depth + 1),
    };

    /// <summary>The initializer of the local that an expression names, if nothing assigns to it again.</summary>
    private static ExpressionSyntax? InitializerOf(ExpressionSyntax expression)
    {
        if (expression is not IdentifierNameSyntax { Identifier.ValueText: var name })
        {
            return null;
        }

        foreach (var scope in expression.Ancestors())
        {
            if (scope is CommonForEachStatementSyntax or BaseMethodDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax
                && scope.DescendantTokens(node => node is not StatementSyntax || node == scope).Any(token => token.ValueText == name && token.Parent is not IdentifierNameSyntax))
            {
                return null;
            }

            if (Locals.Of(scope).TryGetValue(name, out var initializer))
            {
                return initializer;
            }
        }

        return null;
    }

    private static ExpressionSyntax? StringifiedIn(ExpressionSyntax expression) => expression switch
    {
        InterpolatedStringExpressionSyntax { Contents: [InterpolationSyntax hole] } => hole.Expression,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access, ArgumentList.Arguments: var arguments } =>
            (access.Expression.GetLastToken().ValueText, access.Name.Identifier.ValueText) switch
            {
                ("Convert", "ToString") when arguments.Count > 0 => arguments[0].Expression,
                ("string" or "String", "Format") when arguments is [.., { Expression: LiteralExpressionSyntax format }, var only]
                    && format.Token.ValueText is ['{', '0', .. var rest, '}'] && !rest.Contains('}') => only.Expression,
                (_, "ToString") when access.Expression is not (BaseExpressionSyntax or MemberBindingExpressionSyntax) => access.Expression,
                (_, var method) when Recases(method) => StringifiedIn(Bare(access.Expression)),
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
