using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using ViewEngine.Compiler.Razor.Linear;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Razor;

/// <summary>Runs Razor as far as its intermediate tree, with MVC's directives but without tag helpers.</summary>
internal static class RazorParser
{
    private static readonly RazorProjectEngine Engine = CreateEngine<IRazorIntermediateNodeLoweringPhase>();
    private static readonly RazorProjectEngine SyntaxEngine = CreateEngine<IRazorParsingPhase>();

    /// <summary>Goes on from a syntax tree, since parsing is most of Razor's work.</summary>
    public static DocumentIntermediateNode Lower(RazorSyntaxTree syntax, IEnumerable<TemplateSource> imports)
    {
        List<RazorSyntaxTree> importTrees = [.. imports.Select(ParseSyntax)];
        var document = RazorCodeDocument.Create(syntax.Source, importTrees.Select(tree => tree.Source));
        document.SetFileKind(FileKinds.Legacy);
        document.SetSyntaxTree(syntax);
        document.SetImportSyntaxTrees(importTrees);
        foreach (var phase in Engine.Phases.Where(phase => phase is not IRazorParsingPhase))
        {
            phase.Execute(document);
        }

        return document.GetDocumentIntermediateNode();
    }

    public static RazorSyntaxTree ParseSyntax(TemplateSource template) => SyntaxEngine
        .Process(DocumentOf(template), FileKinds.Legacy, importSources: [], tagHelpers: [])
        .GetSyntaxTree();

    /// <summary>The same in linear time, for a template that has no tag helpers.</summary>
    /// <param name="template">The template.</param>
    /// <param name="longestList">How many siblings the tree may have in a row.</param>
    public static RazorSyntaxTree ParseLinearly(TemplateSource template, int longestList) =>
        LinearParser.Parse(DocumentOf(template), ParseSyntax(template with { Text = "" }).Options, longestList);

    public static RazorSourceDocument DocumentOf(TemplateSource source) =>
        RazorSourceDocument.Create(source.Text, Encoding.UTF8, new(source.Path, source.Name));

    public static List<CompilerDiagnostic> ErrorsIn(DocumentIntermediateNode document, TemplateSource template) =>
        ErrorsIn(document.GetAllDiagnostics(), template);

    public static List<CompilerDiagnostic> ErrorsIn(IEnumerable<RazorDiagnostic> found, TemplateSource template) =>
    [
        .. found
            .Where(diagnostic => diagnostic.Severity == RazorDiagnosticSeverity.Error)
            .Select(error => Translate(error, template))
            .OrderBy(error => error.Position.Offset),
    ];

    private static CompilerDiagnostic Translate(RazorDiagnostic error, TemplateSource template)
    {
        string oneLine = error.GetMessage(CultureInfo.InvariantCulture).Replace("\r", "").Replace('\n', ' ').Trim();
        var location = error.Span is { FilePath: not null, LineIndex: >= 0 }
            ? LineDirectives.PositionOf(error.Span)
            : SourcePosition.StartOf(template);
        return new(DiagnosticCodes.RazorSyntax, $"{oneLine} ({error.Id})", location);
    }

    private static void AddMvcDirectives(RazorProjectEngineBuilder builder)
    {
        SectionDirective.Register(builder);
        builder.AddDirective(DirectiveDescriptor.CreateSingleLineDirective("model", directive =>
        {
            directive.AddTypeToken();
            directive.Usage = DirectiveUsage.FileScopedSinglyOccurring;
        }));
        builder.AddDirective(DirectiveDescriptor.CreateSingleLineDirective("inject", directive =>
        {
            directive.AddTypeToken().AddMemberToken();
            directive.Usage = DirectiveUsage.FileScopedMultipleOccurring;
        }));
        builder.AddDirective(
            DirectiveDescriptor.CreateSingleLineDirective("page", directive => directive.AddOptionalStringToken()));
    }

    private static RazorProjectEngine CreateEngine<TLastPhase>() => RazorProjectEngine.Create(
        RazorConfiguration.Create(RazorLanguageVersion.Version_6_0, "ViewEngine", extensions: []),
        new NoFiles(),
        builder =>
        {
            AddMvcDirectives(builder);
            while (builder.Phases[builder.Phases.Count - 1] is not TLastPhase)
            {
                builder.Phases.RemoveAt(builder.Phases.Count - 1);
            }
        });

    /// <summary>The compiler does no I/O: imports are handed to it.</summary>
    public sealed class NoFiles : RazorProjectFileSystem
    {
        public override IEnumerable<RazorProjectItem> EnumerateItems(string basePath) => [];

        public override RazorProjectItem GetItem(string path) => throw new NotSupportedException();

        public override RazorProjectItem GetItem(string path, string fileKind) => throw new NotSupportedException();
    }
}
