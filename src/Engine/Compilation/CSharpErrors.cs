using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Shared;
using RoslynCompilation = Microsoft.CodeAnalysis.Compilation;

namespace ViewEngine.Compilation;

/// <summary>Roslyn's errors at their locations in the template, with a way out where one is known.</summary>
internal static class CSharpErrors
{
    private const string MissingTypeAdvice =
        " Add a @using for its namespace. "
        + "If the program does not reference its assembly, add that to the References option; "
        + "the command line knows no types of yours, so leave out @model there.";

    public static List<TemplateDiagnostic> Describe(
        IEnumerable<Diagnostic> errors,
        RoslynCompilation compilation,
        string path)
    {
        // Errors in generated lines follow from those in the author's, if there are any.
        var inTemplate = errors.Where(error => error.Location.GetMappedLineSpan().HasMappedPath).ToList();
        var described = (inTemplate.Count > 0 ? inTemplate : errors)
            .Select(error => Describe(error, compilation, path))
            .DistinctBy(error => (error.Path, error.Line, error.Message))
            .OrderBy(error => error.Line);
        return [.. described];
    }

    private static TemplateDiagnostic Describe(Diagnostic error, RoslynCompilation compilation, string path)
    {
        string text = error.GetMessage(CultureInfo.InvariantCulture);

        // Roslyn's own question is about project files, and seldom the cause here.
        int question = text.IndexOf(" (are you missing", StringComparison.Ordinal);
        string statement = question < 0 ? text : text[..question];
        string message = $"{error.Id}: {statement.TrimEnd('.')}.{Advise(error, compilation)}";
        var span = error.Location.GetMappedLineSpan();
        var start = span.StartLinePosition;
        return span.HasMappedPath
            ? new(DiagnosticCodes.CSharp, message, span.Path, start.Line + 1, start.Character + 1)
            : new(DiagnosticCodes.CSharp, message, path);
    }

    /// <returns>Sentences to append, with a space before them, or nothing.</returns>
    private static string Advise(Diagnostic error, RoslynCompilation compilation)
    {
        if (RoslynErrors.NodeOf(error) is not SimpleNameSyntax name)
        {
            return "";
        }

        var model = compilation.GetSemanticModel(name.SyntaxTree);
        return error.Id switch
        {
            RoslynErrors.MissingInstanceMember or RoslynErrors.MissingStaticMember => SuggestMember(),
            RoslynErrors.MissingName => Suggest(model.LookupSymbols(name.SpanStart)),
            RoslynErrors.MissingType or RoslynErrors.MissingTypeInNamespace => MissingTypeAdvice,
            _ => "",
        };

        string SuggestMember() =>
            name.Parent is MemberAccessExpressionSyntax access && model.GetTypeInfo(access.Expression).Type is { } type
                ? Suggest(model.LookupSymbols(name.SpanStart, type, includeReducedExtensionMethods: true))
                : "";

        string Suggest(IEnumerable<ISymbol> symbols) =>
            Spelling.Suggest(name.Identifier.ValueText, symbols.Select(symbol => symbol.Name));
    }
}
