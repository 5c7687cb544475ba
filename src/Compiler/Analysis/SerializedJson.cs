using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.AuthorText;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Tells from an expression, or from the locals that it names, that it is a serializer's JSON.</summary>
internal static class SerializedJson
{
    /// <summary>Whether it is the JSON as a string: <c>JsonSerializer.Serialize(x)</c>.</summary>
    public static bool IsString(ExpressionSyntax expression) => ExpressionFacts.MethodOf(Locals.Through(expression))
        is ("JsonSerializer", "Serialize")
        or ("JsonConvert", "SerializeObject")
        or (_, "ToJsonString");

    /// <summary>Whether it may be the JSON as raw content: <c>Json.Serialize(x)</c> or <c>Html.Raw(json)</c>.</summary>
    public static bool IsRaw(ExpressionSyntax expression) => !IsString(expression) && IsShown(expression, depth: 0);

    private static bool IsShown(ExpressionSyntax expression, int depth)
    {
        var computed = Alternatives.Of(Locals.Through(expression)).FindAll(each => !IsPlainLiteral(each));
        return depth < Locals.LongestChain
            && computed.Count > 0
            && computed.TrueForAll(each => IsShownBy(Locals.Through(each), depth));
    }

    // Any other call around it, such as Replace, may have escaped it for a string already.
    private static bool IsShownBy(ExpressionSyntax call, int depth) =>
        IsString(call)
        || ExpressionFacts.MethodOf(call) is ("Json", "Serialize")
        || ((RawCalls.ArgumentOf(call) ?? ReceiverOfToString(call)) is { } inner && IsShown(inner, depth + 1));

    private static ExpressionSyntax? ReceiverOfToString(ExpressionSyntax call) =>
        call is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
        && access.Name.Identifier.ValueText == "ToString"
            ? access.Expression
            : null;

    // A literal such as "[]" reads the same as text and as a string's source.
    private static bool IsPlainLiteral(ExpressionSyntax alternative) =>
        Alternatives.LiteralOf(RawCalls.ArgumentOf(alternative) ?? alternative)?.Contains('\\') == false;
}
