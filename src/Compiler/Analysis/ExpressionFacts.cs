using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Analysis;

/// <summary>
/// What an output expression's syntax says about its value. Types are not known, so views can be checked without a
/// build.
/// </summary>
internal sealed class ExpressionFacts(ExpressionSyntax expression, TemplateCode code)
{
    private const int LongestChainOfLocals = 8;

    public ExpressionSyntax Expression => expression;

    /// <summary>The string literals that it chooses among, if that is all it does.</summary>
    public IReadOnlyList<string>? Choices { get; } =
        ChoicesOf(expression) is { } choices && choices.Exists(choice => choice is not "")
            ? [.. choices.Distinct()]
            : null;

    /// <summary>
    /// The choices of the local that it names, as in <c>var state = on ? "class=on" : ""</c>. They count only inside a
    /// tag.
    /// </summary>
    public IReadOnlyList<string>? ChoicesOfLocal { get; } =
        Locals.InitializerOf(Bare(expression)) is { } initializer && ChoicesOf(initializer) is { Count: > 1 } choices
            ? [.. choices.Distinct()]
            : null;

    /// <summary>Whether it percent-encodes its result, itself or through a local that is assigned once.</summary>
    public bool IsUrlEncoded { get; } = EncodesUrl(expression, depth: 0);

    /// <summary>Whether it is a serializer's JSON, itself or through such a local.</summary>
    public bool IsJson { get; } = MethodOf(ThroughLocal(expression))
        is ("JsonSerializer", "Serialize")
        or ("JsonConvert", "SerializeObject")
        or (_, "ToJsonString");

    /// <summary>Whether it escapes its result for a script string, itself or through such a local.</summary>
    public bool IsScriptEncoded { get; } = EncodesScript(ThroughLocal(expression));

    /// <summary>Whether it is what a display or editor template gives, itself or through such a local.</summary>
    public bool IsTemplated => MethodOf(ThroughLocal(expression))
        is ("Html", "Display" or "DisplayFor" or "DisplayForModel" or "Editor" or "EditorFor" or "EditorForModel");

    /// <summary>Whether evaluating it writes to the output.</summary>
    public bool Writes { get; } = code.Writers.FindIn(expression) is not null;

    /// <summary>The parts that it turns into text, as <c>flag</c> in <c>flag.ToString().ToLower()</c>.</summary>
    public IReadOnlyList<ExpressionSyntax>? Stringified { get; } = StringifiedParts.Of(expression);

    /// <summary>The method's name in <c>await Html.PartialAsync(…)</c>, if that is the whole expression.</summary>
    public SimpleNameSyntax? Partial =>
        expression is AwaitExpressionSyntax { Expression: InvocationExpressionSyntax call }
        && call.Expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "PartialAsync" } access
        && access.Expression is IdentifierNameSyntax { Identifier.ValueText: "Html" }
            ? access.Name
            : null;

    /// <summary>Whether it takes its type from where it is used, and so cannot stand after <c>var</c>.</summary>
    public bool NeedsTarget => Bare(expression)
        is ConditionalExpressionSyntax
        or SwitchExpressionSyntax
        or CollectionExpressionSyntax
        or LiteralExpressionSyntax;

    /// <summary>The call that makes it trusted, if it shows one.</summary>
    public string? Trust =>
        expression.DescendantNodesAndSelf().Select(TrustOf).FirstOrDefault(name => name is not null)
        ?? TrustOf(ThroughLocal(expression));

    /// <summary>The expression without the parentheses around it and the '!' after it.</summary>
    public static ExpressionSyntax Bare(ExpressionSyntax expression) => expression switch
    {
        ParenthesizedExpressionSyntax inner => Bare(inner.Expression),
        PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression } inner =>
            Bare(inner.Operand),
        _ => expression,
    };

    private static ExpressionSyntax ThroughLocal(ExpressionSyntax expression) =>
        Bare(Locals.InitializerOf(Bare(expression)) ?? expression);

    /// <summary>The last two names of a call: "Html" and "Raw" for <c>this.Html.Raw(text)</c>.</summary>
    private static (string Receiver, string Name)? MethodOf(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
            ? (access.Expression.GetLastToken().ValueText, access.Name.Identifier.ValueText)
            : null;

    private static string? TrustOf(SyntaxNode node)
    {
        if (node is ObjectCreationExpressionSyntax creation && creation.Type.GetLastToken().ValueText == "HtmlString")
        {
            return "new HtmlString";
        }

        return MethodOf(node) is (("Html", "Raw") or ("Json", "Serialize") or ("TrustedContent", _)) and { } method
            ? $"{method.Receiver}.{method.Name}"
            : null;
    }

    /// <returns>Null if the expression does more than choose among string literals.</returns>
    public static List<string>? ChoicesOf(ExpressionSyntax expression) => Bare(expression) switch
    {
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression } text => [text.Token.ValueText],
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.NullLiteralExpression } => [""],
        MemberAccessExpressionSyntax access when access.ToString() is "string.Empty" or "String.Empty" => [""],
        ConditionalExpressionSyntax choice => ChoicesOfAll([choice.WhenTrue, choice.WhenFalse]),
        SwitchExpressionSyntax choice => ChoicesOfAll(choice.Arms.Select(arm => arm.Expression)),
        ThrowExpressionSyntax => [],
        _ => null,
    };

    private static List<string>? ChoicesOfAll(IEnumerable<ExpressionSyntax> alternatives)
    {
        var lists = alternatives.Select(ChoicesOf).ToList();
        return lists.Contains(null) ? null : [.. lists.SelectMany(list => list!)];
    }

    private static bool EncodesScript(ExpressionSyntax expression)
    {
        if (expression is not InvocationExpressionSyntax { ArgumentList.Arguments.Count: 1, Expression: var method })
        {
            return false;
        }

        return method.GetLastToken().ValueText switch
        {
            "JavaScriptStringEncode" => true,
            "Encode" => method.DescendantTokens().Any(
                token => token.ValueText.EndsWith("JavaScriptEncoder", StringComparison.OrdinalIgnoreCase)),
            _ => false,
        };
    }

    private static bool EncodesUrl(ExpressionSyntax expression, int depth) => Bare(expression) switch
    {
        InvocationExpressionSyntax call => IsUrlEncoder(call.Expression),
        ConditionalExpressionSyntax choice => AllEncodeUrl([choice.WhenTrue, choice.WhenFalse], depth),
        var other => depth < LongestChainOfLocals
            && Locals.InitializerOf(other) is { } initializer
            && EncodesUrl(initializer, depth + 1),
    };

    private static bool IsUrlEncoder(ExpressionSyntax method) =>
        method.GetLastToken().ValueText is "EscapeDataString" or "UrlEncode"
        || (method is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Encode" } access
            && access.Expression.DescendantTokens().Any(token => token.ValueText == "UrlEncoder"));

    // An empty alternative needs no encoding.
    private static bool AllEncodeUrl(ExpressionSyntax[] alternatives, int depth) =>
        Array.Exists(alternatives, each => EncodesUrl(each, depth))
        && Array.TrueForAll(alternatives, each => EncodesUrl(each, depth) || ChoicesOf(each) is [""]);
}
