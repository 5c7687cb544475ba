using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Finds what an expression turns into text, so that a boolean or number can stay one in a script.</summary>
internal static class StringifiedParts
{
    /// <summary>A source for each alternative of the expression, or null unless every alternative has one.</summary>
    public static IReadOnlyList<TextSource>? Of(ExpressionSyntax expression)
    {
        if (SourcesOf(expression, depth: 0) is not { } sources)
        {
            return null;
        }

        // After var zip = "1234" the content alone would decide, and it is a string.
        return sources.SelectMany(source => source.Ends).ToList() is [] or [TextSource.Spelt] ? null : sources;
    }

    private static List<TextSource>? SourcesOf(ExpressionSyntax expression, int depth)
    {
        var lists = Alternatives.Of(expression).ConvertAll(each => SourcesOfOne(each, depth));
        return lists.Contains(null) ? null : [.. lists.SelectMany(list => list!)];
    }

    private static List<TextSource>? SourcesOfOne(ExpressionSyntax expression, int depth) => expression switch
    {
        LiteralExpressionSyntax { Token.Value: string text } when SpellsScalar(text) =>
            [new TextSource.Spelt(expression)],
        LiteralExpressionSyntax { Token.Value: null } => [],
        IdentifierNameSyntax => SourcesOfLocal(expression, depth),
        InterpolatedStringExpressionSyntax { Contents: [InterpolationSyntax hole] } => Convert(hole.Expression, depth),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax method } call =>
            SourcesOfCall(call, method.Expression, method.Name.Identifier.ValueText, depth),

        // Only the plain form, "value?.ToString()…": the receiver is the one thing that can be wrapped as it stands.
        ConditionalAccessExpressionSyntax access => Calls(access.WhenNotNull) switch
        {
            ["ToString", ..] calls when calls.Skip(1).All(Tidies) => Convert(access.Expression, depth),
            var calls when calls.All(Tidies) => SourcesOf(access.Expression, depth),
            _ => null,
        },
        _ => null,
    };

    private static List<TextSource>? SourcesOfLocal(ExpressionSyntax name, int depth) =>
        depth < Locals.LongestChain
        && Locals.InitializerOf(name) is { } initializer
        && !Locals.IsConstant(initializer)
        && SourcesOf(initializer, depth + 1) is { } sources
            ? [new TextSource.Local(name, initializer, sources)]
            : null;

    private static List<TextSource>? SourcesOfCall(
        InvocationExpressionSyntax call,
        ExpressionSyntax receiver,
        string method,
        int depth) =>
        (receiver.GetLastToken().ValueText, method, call.ArgumentList.Arguments) switch
        {
            ("Convert" or "XmlConvert", "ToString", [var first, ..]) => Convert(first.Expression, depth),
            ("string" or "String", "Format", [.., var format, var only]) when IsOneHole(format) =>
                Convert(only.Expression, depth),
            ("string" or "String", "Join", [_, _, ..]) => SourcesOfJoin(call, depth),
            (_, "ToString", var arguments) when IsValue(receiver, arguments) => Convert(receiver, depth),
            _ when Tidies(method) => SourcesOf(receiver, depth),
            _ => null,
        };

    // What is turned into text may be such a text already, as in $"{flag.ToString().ToLower()}".
    private static List<TextSource> Convert(ExpressionSyntax value, int depth) =>
        SourcesOf(value, depth) is { } sources && sources.SelectMany(source => source.Ends).Any()
            ? sources
            : [new TextSource.Converted(value)];

    private static List<TextSource>? SourcesOfJoin(InvocationExpressionSyntax call, int depth)
    {
        var arguments = call.ArgumentList.Arguments;
        string? separator = (Locals.Through(arguments[0].Expression) as LiteralExpressionSyntax)?.Token.ValueText;
        if (separator?.Trim(' ', '\t', '\r', '\n') is not "," || !arguments.All(IsPlain))
        {
            return null;
        }

        var joined = new TextSource.Joined(call, separator);
        return SelectedIn(arguments[1].Expression) is { } item && SourcesOf(item, depth) is { } sources
            ? [joined with { Item = item, ItemSources = sources }]
            : [joined];
    }

    // Any other argument means something only to the overloads of Join itself.
    private static bool IsPlain(ArgumentSyntax argument) =>
        argument is { NameColon: null, Expression: not CollectionExpressionSyntax }
        && !argument.DescendantTokens().Any(token => token.ValueText is "AsSpan" or "stackalloc");

    /// <summary>The lambda's body in <c>items.Select(item => …).ToList()</c>.</summary>
    private static ExpressionSyntax? SelectedIn(ExpressionSyntax items)
    {
        if (ExpressionFacts.Bare(items)
            is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax method } call)
        {
            return null;
        }

        return (method.Name.Identifier.ValueText, call.ArgumentList.Arguments) switch
        {
            ("Select", [{ Expression: LambdaExpressionSyntax { Modifiers: [] } lambda }]) => lambda.ExpressionBody,
            ("ToList" or "ToArray" or "Distinct" or "Reverse" or "Skip" or "Take", _) => SelectedIn(method.Expression),
            _ => null,
        };
    }

    /// <summary>Whether the receiver of <c>ToString</c> is a value, and no class like <c>BitConverter</c>.</summary>
    private static bool IsValue(ExpressionSyntax receiver, SeparatedSyntaxList<ArgumentSyntax> arguments)
    {
        if (receiver is BaseExpressionSyntax or MemberBindingExpressionSyntax)
        {
            return false;
        }

        bool mayBeClass = receiver is NameSyntax or MemberAccessExpressionSyntax
            && receiver.GetFirstToken().ValueText is [var initial, ..] and not ("Model" or "ViewBag")
            && char.IsUpper(initial);
        return !mayBeClass || arguments is not [var first, ..] || IsFormat(first);
    }

    private static bool IsFormat(ArgumentSyntax argument) =>
        argument.Expression.IsKind(SyntaxKind.StringLiteralExpression)
        || argument.ToString().ToLowerInvariant() is var text && (text.Contains("culture") || text.Contains("format"));

    /// <summary>Whether C# and JavaScript both read the text as the same scalar.</summary>
    private static bool SpellsScalar(string text) =>
        text is "true" or "false" or "null"
        || (int.TryParse(text, out int number) && number.ToString(CultureInfo.InvariantCulture) == text);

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
