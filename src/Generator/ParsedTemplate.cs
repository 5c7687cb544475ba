using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>A standalone template's generated class, from which its model's type can be bound.</summary>
internal sealed record ParsedTemplate(TemplateSource Source, string TypeName, SyntaxTree Tree)
{
    public static ParsedTemplate Parse(
        TemplateSource source,
        CompilerResult result,
        ParseOptions options,
        CancellationToken cancellationToken)
    {
        var tree = CSharpSyntaxTree.ParseText(
            result.CSharp!,
            (CSharpParseOptions)options,
            cancellationToken: cancellationToken);
        return new(source, result.TypeName, tree);
    }

    /// <summary>
    /// The type argument of <c>Template&lt;TModel&gt;</c>, which an import or a base class may have chosen.
    /// </summary>
    public ITypeSymbol? FindModel(Compilation compilation)
    {
        for (var type = compilation.Assembly.GetTypeByMetadataName(TypeName); type is not null; type = type.BaseType)
        {
            if (type is { MetadataName: "Template`1", ContainingNamespace.Name: "ViewEngine" })
            {
                return type.TypeArguments[0];
            }
        }

        return null;
    }
}
