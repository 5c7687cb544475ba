using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Contexts;

namespace ViewEngine.Compiler.Analysis;

/// <summary>
/// Knows the calls that the compiler puts into the author's expressions to watch them. Later rounds of the analysis,
/// and the build's analyzer, read the expressions with those calls in them.
/// </summary>
internal static class GeneratedCalls
{
    /// <summary>Starts the name of each local of the type <c>TextOrigin</c>.</summary>
    public const string OriginPrefix = "__origin";

    /// <summary>Starts the name of the local that a string's hole fills, as in <c>$"{(__hole1 = x)}"</c>.</summary>
    public const string HolePrefix = "__hole";

    /// <summary>The author's expression that a node passes on, or null if the node is no such call.</summary>
    public static ExpressionSyntax? Inside(SyntaxNode node) => node switch
    {
        AssignmentExpressionSyntax assignment when FillsHole(assignment) => assignment.Right,
        InvocationExpressionSyntax call when IsWatcher(call) && ItemsOf(call) is not { Count: > 1 } =>
            call.ArgumentList.Arguments.Last().Expression,
        _ => null,
    };

    public static bool FillsHole(AssignmentExpressionSyntax assignment) =>
        assignment.Left is IdentifierNameSyntax name && name.Identifier.ValueText.Starts(HolePrefix);

    /// <summary>The arguments that <c>string.Join</c> had after its separator, if this call has taken them.</summary>
    public static SeparatedSyntaxList<ArgumentSyntax>? ItemsOf(ExpressionSyntax expression) =>
        expression is InvocationExpressionSyntax call
        && IsWatcher(call)
        && ExpressionFacts.MethodOf(call) is (_, "Items")
            ? call.ArgumentList.Arguments
            : null;

    /// <summary>Whether an alternative is a composed string, whose parts are written in its stead.</summary>
    public static bool IsExpanded(ExpressionSyntax alternative) =>
        alternative.Parent is ArgumentSyntax { Parent.Parent: { } call }
        && ExpressionFacts.MethodOf(call) is ("ComposedStrings", "Taken");

    private static bool IsWatcher(InvocationExpressionSyntax call) =>
        ExpressionFacts.MethodOf(call) is var (receiver, _)
        && (receiver == "ComposedStrings" || receiver.Starts(OriginPrefix));
}
