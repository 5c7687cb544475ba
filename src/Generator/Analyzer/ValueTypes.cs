using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Migration;

namespace ViewEngine.Generator.Analyzer;

/// <summary>A type that a value may have, with its name for a message.</summary>
internal sealed record PossibleType(ValueSort Sort, string Name);

/// <summary>Finds the types that a written value may have: one for each alternative of its expression.</summary>
internal sealed class ValueTypes(SemanticModel model, CancellationToken cancellationToken)
{
    private static readonly PossibleType Dynamic = new(ValueSort.Unknown, "dynamic");
    private static readonly PossibleType Text = new(ValueSort.Text, "string");

    /// <summary>The initializers that have been followed. In code with errors, locals may name each other.</summary>
    private readonly HashSet<ExpressionSyntax> _followed = [];

    /// <param name="value">The value.</param>
    /// <param name="looksBehindText">Whether the text of a boolean or number counts as that type.</param>
    public IEnumerable<PossibleType> Of(WrittenValue value, bool looksBehindText) =>
        looksBehindText && StringifiedParts.Of(value.Expression) is { } sources ? Of(sources) : Of(value.Expression);

    private static PossibleType Describe(ITypeSymbol type) => new(
        TypeSorts.Of(type),
        type.WithNullableAnnotation(NullableAnnotation.None)
            .ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));

    /// <summary>Whether the operator gives a boolean or a number, as all of these do except '+'.</summary>
    private static bool GivesScalar(ExpressionSyntax expression) =>
        expression is BinaryExpressionSyntax or PrefixUnaryExpressionSyntax
        && expression.Kind() is not (SyntaxKind.AddExpression or SyntaxKind.AsExpression);

    // Only a boolean or a number gets its type back. The text of anything else stays a string.
    private IEnumerable<PossibleType> Of(IEnumerable<TextSource> sources) => sources
        .SelectMany(source => source.Ends)
        .SelectMany(end => end switch
        {
            TextSource.Spelt => [],
            TextSource.Joined { Item: not null } joined => Of(joined.ItemSources),
            TextSource.Joined joined => ItemsOf(joined.Call),
            _ => Of(end.Expression),
        })
        .Select(type => type.Sort is ValueSort.Scalar or ValueSort.Unknown ? type : Text);

    private IEnumerable<PossibleType> ItemsOf(InvocationExpressionSyntax join) => join.ArgumentList.Arguments
        .Skip(1)
        .SelectMany(argument => GeneratedCalls.ItemsOf(argument.Expression)?.ToList() ?? [argument])
        .Select(argument => model.GetTypeInfo(argument.Expression, cancellationToken).Type)
        .OfType<ITypeSymbol>()
        .Select(type => Describe(TypeSorts.ItemOf(type) ?? type));

    private IEnumerable<PossibleType> Of(ExpressionSyntax expression) =>
        Alternatives.Of(expression).Where(each => !GeneratedCalls.IsExpanded(each)).SelectMany(OfSingle);

    private IEnumerable<PossibleType> OfSingle(ExpressionSyntax expression) =>
        model.GetTypeInfo(expression, cancellationToken).Type switch
        {
            // Neither null nor a throw has a type.
            null => [],
            IDynamicTypeSymbol => OfDynamic(expression),
            var type => [Describe(type)],
        };

    /// <summary>
    /// One dynamic operand makes a whole expression dynamic, although <c>Html.Raw(ViewBag.Code)</c> and
    /// <c>ViewBag.Page > 1</c> show what they give.
    /// </summary>
    private IEnumerable<PossibleType> OfDynamic(ExpressionSyntax expression)
    {
        if (GivesScalar(expression) || MigrationSite.LooksLikeNumber(expression.ToString()))
        {
            return [];
        }

        if (Locals.InitializerOf(expression) is { } initializer)
        {
            bool isNew = _followed.Add(initializer);
            return isNew ? Of(initializer) : [];
        }

        var call = model.GetSymbolInfo(expression, cancellationToken);
        var results = call.CandidateSymbols.Append(call.Symbol)
            .OfType<IMethodSymbol>()
            .Select(method => Describe(method.ReturnType));
        return results.DefaultIfEmpty(Dynamic);
    }
}
