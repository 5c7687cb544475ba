using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>Reads <c>Html.Raw</c> and <c>new HtmlString</c>, and the literals that they are given.</summary>
internal static class RawCalls
{
    /// <summary>The argument of <c>Html.Raw(…)</c> or <c>new HtmlString(…)</c>, or null for anything else.</summary>
    public static ExpressionSyntax? ArgumentOf(ExpressionSyntax expression) => expression switch
    {
        InvocationExpressionSyntax { ArgumentList.Arguments: [var only] } call
            when ExpressionFacts.MethodOf(call) is ("Html", "Raw") => only.Expression,
        ObjectCreationExpressionSyntax { ArgumentList.Arguments: [var only] } creation
            when creation.Type.GetLastToken().ValueText == "HtmlString" => only.Expression,
        _ => null,
    };

    /// <summary>The arguments of the raw calls that it chooses among, or null if it has another result.</summary>
    public static List<ExpressionSyntax>? ArgumentsOf(ExpressionSyntax expression)
    {
        var arguments = Alternatives.Of(Locals.Through(expression))
            .ConvertAll(each => IsEmpty(each) ? each : ArgumentOf(Locals.Through(each)));
        bool hasCall = arguments.Exists(argument => argument?.Parent is ArgumentSyntax);
        return hasCall && !arguments.Contains(null) ? [.. arguments.OfType<ExpressionSyntax>()] : null;
    }

    /// <summary>The texts that the arguments choose among, or null unless the author spelt out each.</summary>
    public static List<string>? LiteralsOf(IEnumerable<ExpressionSyntax> arguments)
    {
        var lists = arguments.SelectMany(Alternatives.Of).Select(Locals.Through).Select(LiteralsOfOne).ToList();
        return lists.Contains(null) ? null : [.. lists.SelectMany(list => list!).Distinct()];
    }

    /// <summary>Whether an argument is a local with one literal, which may be data as well as markup.</summary>
    public static bool NamesOneLiteral(ExpressionSyntax argument) => Alternatives.Of(argument)
        .Exists(each => each is IdentifierNameSyntax && ExpressionFacts.ChoicesThroughLocals(each) is null);

    private static List<string>? LiteralsOfOne(ExpressionSyntax alternative)
    {
        if (IsEmpty(alternative))
        {
            return [""];
        }

        return ComposedString.PartsOf(alternative) is { } parts && parts.TrueForAll(part => part.Hole is null)
            ? [string.Concat(parts.Select(part => part.Text))]
            : ExpressionFacts.ChoicesThroughLocals(alternative);
    }

    private static bool IsEmpty(ExpressionSyntax alternative) =>
        Alternatives.LiteralOf(alternative) is ""
        || (alternative is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Empty" } access
            && access.Expression.GetLastToken().ValueText == "HtmlString");
}
