using Microsoft.CodeAnalysis;

namespace ViewEngine.Generator.Analyzer;

/// <summary>Sorts static types as the runtime's <c>SiteWriter</c> sorts values.</summary>
internal static class TypeSorts
{
    public static ValueSort Of(ITypeSymbol type) => type switch
    {
        // The compiler reports an unknown type itself.
        IErrorTypeSymbol => ValueSort.PlainData,
        IDynamicTypeSymbol => ValueSort.Unknown,
        ITypeParameterSymbol parameter =>
            parameter.ConstraintTypes.Select(Of).DefaultIfEmpty(ValueSort.Unknown).Min(),
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable =>
            Of(nullable.TypeArguments[0]),
        { TypeKind: TypeKind.Enum } => ValueSort.Word,
        _ when OfKnownType(type) is { } known => known,
        _ when HasOwnText(type) => ValueSort.ObjectWithText,
        _ when ItemOf(type) is { IsValueType: true } item && ItemOf(item) is null && Of(item) == ValueSort.Scalar =>
            ValueSort.PlainData,
        _ => ValueSort.Data,
    };

    /// <summary>The type of a list's items, or null if it is no list. A string is none.</summary>
    public static ITypeSymbol? ItemOf(ITypeSymbol type) => type.SpecialType == SpecialType.System_String
        ? null
        : type.AllInterfaces
            .Prepend(type as INamedTypeSymbol)
            .FirstOrDefault(each => each?.OriginalDefinition.SpecialType
                == SpecialType.System_Collections_Generic_IEnumerable_T)?.TypeArguments[0];

    private static ValueSort? OfKnownType(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_String => ValueSort.Text,
        SpecialType.System_Char or SpecialType.System_Enum => ValueSort.Word,
        SpecialType.System_Boolean => ValueSort.Scalar,
        SpecialType.System_Object or SpecialType.System_ValueType => ValueSort.Unknown,
        _ => SelfAndBases(type).Concat(type.AllInterfaces).Select(OfName).FirstOrDefault(sort => sort is not null),
    };

    private static ValueSort? OfName(ITypeSymbol type) => $"{type.ContainingNamespace}.{type.Name}" switch
    {
        "System.Numerics.INumberBase" => ValueSort.Scalar,

        "Microsoft.AspNetCore.Html.IHtmlContent"
            or "ViewEngine.Views.IHtmlContent"
            or "ViewEngine.TrustedContent" => ValueSort.Content,

        "System.Text.StringBuilder"
            or "System.ReadOnlySpan"
            or "Microsoft.AspNetCore.Http.HostString"
            or "Microsoft.Extensions.Localization.LocalizedString"
            or "Microsoft.Extensions.Primitives.StringValues" => ValueSort.Text,

        "System.Uri"
            or "Microsoft.AspNetCore.Http.PathString"
            or "Microsoft.AspNetCore.Http.QueryString"
            or "Microsoft.AspNetCore.Http.FragmentString" => ValueSort.Url,

        "System.DateTime"
            or "System.DateTimeOffset"
            or "System.DateOnly"
            or "System.TimeOnly"
            or "System.TimeSpan"
            or "System.Guid" => ValueSort.PlainData,

        // These have a text of their own, but it is no script, or else the same JSON as now.
        "System.Collections.Generic.KeyValuePair"
            or "System.Runtime.CompilerServices.ITuple"
            or "System.Text.Json.JsonElement"
            or "System.Text.Json.Nodes.JsonNode" => ValueSort.Data,

        _ => null,
    };

    // The text that the compiler gives a record or an anonymous type lists its members, and is no script either.
    private static bool HasOwnText(ITypeSymbol type) =>
        !type.IsAnonymousType
        && SelfAndBases(type)
            .Where(each => each.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType))
            .SelectMany(each => each.GetMembers(nameof(ToString)))
            .Any(member => member.IsOverride && !IsCompilerGenerated(member));

    private static bool IsCompilerGenerated(ISymbol member) =>
        member.IsImplicitlyDeclared
        || member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");

    private static IEnumerable<ITypeSymbol> SelfAndBases(ITypeSymbol type)
    {
        for (var each = type; each is not null; each = each.BaseType)
        {
            yield return each;
        }
    }
}
