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

    /// <summary>Those of the local that it names, as in <c>var state = on ? "class=on" : ""</c>. They count only inside a tag.</summary>
    public IReadOnlyList<string>? ChoicesOfLocal { get; } =
        InitializerOf(Bare(expression)) is { } initializer && ChoicesOf(initializer) is { Count: > 1 } choices ? [.. choices.Distinct()] : null;

    /// <summary>Whether it percent-encodes its result, in place or through a local that is assigned once.</summary>
    public bool IsUrlEncoded { get; } = EncodesUrl(expression, depth: 0);

    /// <summary>Whether evaluating it writes to the output.</summary>
    public bool Writes { get; } = code.Writers.FindIn(expression) is not null;

    /// <summary>The parts that it turns into text, as <c>flag</c> in <c>flag.ToString().ToLower()</c>.</summary>
    public IReadOnlyList<ExpressionSyntax>? Stringified { get; } = StringifiedParts.Of(expression);

    /// <summary>Whether it is a serializer's JSON, in place or through a local that is assigned once.</summary>
    public bool IsJson { get; } = Bare(InitializerOf(Bare(expression)) ?? expression) is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
        && (access.Expression.GetLastToken().ValueText, access.Name.Identifier.ValueText) is ("JsonSerializer", "Serialize") or ("JsonConvert", "SerializeObject") or (_, "ToJsonString");

    /// <summary>Whether it escapes its result for a script string, in place or through a local that is assigned once.</summary>
    public bool IsScriptEncoded { get; } = Bare(InitializerOf(Bare(expression)) ?? expression) is InvocationExpressionSyntax { ArgumentList.Arguments.Count: 1 } call
        && call.Expression.GetLastToken().ValueText is var method
        && (method is "JavaScriptStringEncode"
            || (method is "Encode" && call.Expression.DescendantTokens().Any(token => token.ValueText.EndsWith("JavaScriptEncoder", StringComparison.OrdinalIgnoreCase))));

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

    public static ExpressionSyntax Bare(ExpressionSyntax expression) => expression switch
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
}
