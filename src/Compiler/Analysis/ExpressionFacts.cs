using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Analysis;

/// <summary>
/// What an output expression's syntax says about its value. Types are not known, so views can be checked without a
/// build.
/// </summary>
internal sealed class ExpressionFacts(ExpressionSyntax expression, TemplateCode code)
{
    public ExpressionSyntax Expression => expression;

    /// <summary>The string literals that it chooses among, if that is all it does.</summary>
    public IReadOnlyList<string>? Choices { get; } = UnlessEmpty(ChoicesOf(expression));

    /// <summary>
    /// The same with the choices of the locals that it names, as in <c>var state = on ? "class=on" : ""</c>. They count
    /// only inside a tag and in a script's code.
    /// </summary>
    public IReadOnlyList<string>? ChoicesWithLocals { get; } = UnlessEmpty(ChoicesThroughLocals(expression));

    /// <summary>Whether it percent-encodes its result, itself or through a local that is assigned once.</summary>
    public bool IsUrlEncoded { get; } = EncodesUrl(expression, depth: 0);

    /// <summary>Whether it is a serializer's JSON, itself or through such a local.</summary>
    public bool IsJson { get; } = SerializedJson.IsString(expression);

    /// <summary>Whether it escapes its result for a script string, itself or through such a local.</summary>
    public bool IsScriptEncoded { get; } = EncodesScript(Locals.Through(expression));

    /// <summary>Whether it is what a display or editor template gives, itself or through such a local.</summary>
    public bool IsTemplated => MethodOf(Locals.Through(expression))
        is ("Html", "Display" or "DisplayFor" or "DisplayForModel" or "Editor" or "EditorFor" or "EditorForModel");

    /// <summary>Whether evaluating it writes to the output.</summary>
    public bool Writes { get; } = code.Writers.FindIn(expression) is not null;

    /// <summary>The parts that it turns into text, as <c>flag</c> in <c>flag.ToString().ToLower()</c>.</summary>
    public IReadOnlyList<TextSource>? Stringified { get; } = StringifiedParts.Of(expression);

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
        ?? TrustOf(Locals.Through(expression));

    /// <summary>The expression without parentheses, a '!' or <see cref="GeneratedCalls"/> around it.</summary>
    public static ExpressionSyntax Bare(ExpressionSyntax expression) => expression switch
    {
        ParenthesizedExpressionSyntax inner => Bare(inner.Expression),
        PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression } inner =>
            Bare(inner.Operand),
        _ => GeneratedCalls.Inside(expression) is { } inner ? Bare(inner) : expression,
    };

    /// <summary>Whether its text gets its type back here. A list does only between brackets.</summary>
    public bool KeepsTypeAt(Placement? placement) =>
        Stringified is { } sources
        && placement is { IsScriptValue: true }
        && (placement.List.IsInList || !sources.SelectMany(source => source.Ends).OfType<TextSource.Joined>().Any());

    /// <summary>The last two names of a call: "Html" and "Raw" for <c>this.Html.Raw(text)</c>.</summary>
    public static (string Receiver, string Name)? MethodOf(SyntaxNode node) =>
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
    public static List<string>? ChoicesOf(ExpressionSyntax expression) => ChoicesOf(expression, localsToFollow: 0);

    /// <summary>The same, where an alternative may also be a local that is assigned such a choice once.</summary>
    public static List<string>? ChoicesThroughLocals(ExpressionSyntax expression) =>
        ChoicesOf(expression, Locals.LongestChain);

    private static List<string>? ChoicesOf(ExpressionSyntax expression, int localsToFollow)
    {
        var lists = Alternatives.Of(expression).ConvertAll(alternative =>
            Alternatives.LiteralOf(alternative) is { } text ? [text] : ChoicesOfLocal(alternative, localsToFollow));
        return lists.Contains(null) ? null : [.. lists.SelectMany(list => list!)];
    }

    // A local with one literal is data, such as a name, and not the author's code.
    private static List<string>? ChoicesOfLocal(ExpressionSyntax name, int localsToFollow) =>
        localsToFollow > 0
        && Locals.InitializerOf(name) is { } initializer
        && ChoicesOf(initializer, localsToFollow - 1) is { Count: > 1 } choices
            ? choices
            : null;

    private static List<string>? UnlessEmpty(List<string>? choices) =>
        choices?.Exists(choice => choice is not "") == true ? [.. choices.Distinct()] : null;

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
        var other => depth < Locals.LongestChain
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
