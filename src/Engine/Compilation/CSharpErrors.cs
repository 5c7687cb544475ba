using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Shared;

namespace ViewEngine.Compilation;

/// <summary>Roslyn's errors at their places in the template, with a way out where one is known.</summary>
internal static class CSharpErrors
{
    public static List<TemplateDiagnostic> Describe(IEnumerable<Diagnostic> errors, Microsoft.CodeAnalysis.Compilation compilation, string path)
    {
        // Errors in generated lines follow from those in the author's, if there are any.
        var inTemplate = errors.Where(error => error.Location.GetMappedLineSpan().HasMappedPath).ToList();
        return [.. (inTemplate.Count > 0 ? inTemplate : errors)
            .Select(error => Describe(error, compilation, path))
            .DistinctBy(error => (error.Path, error.Line, error.Message))
            .OrderBy(error => error.Line)];
    }

    private static TemplateDiagnostic Describe(Diagnostic error, Microsoft.CodeAnalysis.Compilation compilation, string path)
    {
        string text = error.GetMessage(CultureInfo.InvariantCulture);

        // Roslyn's own question is about project files, and seldom the cause here.
        int question = text.IndexOf(" (are you missing", StringComparison.Ordinal);
        string message = $"{error.Id}: {(question < 0 ? text : text[..question]).TrimEnd('.')}.{Advise(error, compilation)}";
        var span = error.Location.GetMappedLineSpan();
        return span.HasMappedPath
            ? new(DiagnosticCodes.CSharp, message, span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1)
            : new(DiagnosticCodes.CSharp, message, path);
    }

    private static string Advise(Diagnostic error, Microsoft.CodeAnalysis.Compilation compilation)
    {
        if (error.Location.SourceTree is not { } tree
            || tree.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true) is not SimpleNameSyntax name)
        {
            return "";
        }

        var model = compilation.GetSemanticModel(tree);
        return error.Id switch
        {
            "CS1061" or "CS0117" when name.Parent is MemberAccessExpressionSyntax access && model.GetTypeInfo(access.Expression).Type is { } type =>
                Suggest(model.LookupSymbols(name.SpanStart, type, includeReducedExtensionMethods: true)),
            "CS0103" => Suggest(model.LookupSymbols(name.SpanStart)),
            "CS0246" or "CS0234" =>
                " Add a @using for its namespace. If the program does not reference its assembly, add that to the References option; "
                + "the command line knows no types of yours, so leave out @model there.",
            _ => "",
        };

        string Suggest(IEnumerable<ISymbol> symbols) => Spelling.Suggest(name.Identifier.ValueText, symbols.Select(symbol => symbol.Name));
    }
}
