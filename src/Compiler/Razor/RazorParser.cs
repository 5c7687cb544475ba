using System.Text;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Razor;

/// <summary>Runs Razor as far as its intermediate tree, with MVC's directives but without tag helpers.</summary>
internal static class RazorParser
{
    private static readonly RazorProjectEngine Engine = RazorProjectEngine.Create(
        RazorConfiguration.Create(RazorLanguageVersion.Version_6_0, "ViewEngine", []),
        new NoFiles(),
        builder =>
        {
            SectionDirective.Register(builder);
            builder.AddDirective(DirectiveDescriptor.CreateDirective("model", DirectiveKind.SingleLine, directive =>
            {
                directive.AddTypeToken();
                directive.Usage = DirectiveUsage.FileScopedSinglyOccurring;
            }));
            builder.AddDirective(DirectiveDescriptor.CreateDirective("inject", DirectiveKind.SingleLine, directive =>
            {
                directive.AddTypeToken().AddMemberToken();
                directive.Usage = DirectiveUsage.FileScopedMultipleOccurring;
            }));
            builder.AddDirective(DirectiveDescriptor.CreateDirective("page", DirectiveKind.SingleLine, directive => directive.AddOptionalStringToken()));
            while (builder.Phases[builder.Phases.Count - 1] is not IRazorIntermediateNodeLoweringPhase)
            {
                builder.Phases.RemoveAt(builder.Phases.Count - 1);
            }
        });

    public static DocumentIntermediateNode Parse(TemplateSource template, IEnumerable<TemplateSource> imports) =>
        Engine.Process(DocumentOf(template), FileKinds.Legacy, [.. imports.Select(DocumentOf)], []).GetDocumentIntermediateNode();

    public static RazorSourceDocument DocumentOf(TemplateSource source) =>
        RazorSourceDocument.Create(source.Text, Encoding.UTF8, new RazorSourceDocumentProperties(source.Path, source.Name));

    public static List<CompilerDiagnostic> ErrorsIn(DocumentIntermediateNode document, TemplateSource template) => ErrorsIn(document.GetAllDiagnostics(), template);

    public static List<CompilerDiagnostic> ErrorsIn(IEnumerable<RazorDiagnostic> diagnostics, TemplateSource template) =>
    [
        .. diagnostics
            .Where(diagnostic => diagnostic.Severity == RazorDiagnosticSeverity.Error)
            .Select(diagnostic => new CompilerDiagnostic(
                DiagnosticCodes.RazorSyntax,
                $"{diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture).Replace("\r", "").Replace('\n', ' ').Trim()} ({diagnostic.Id})",
                diagnostic.Span is { FilePath: not null, LineIndex: >= 0 } span ? LineDirectives.PositionOf(span) : new(template.Path, 1, 1, 0, 0)))
            .OrderBy(diagnostic => diagnostic.Position.Offset),
    ];

    /// <summary>The compiler does no I/O: imports are handed to it.</summary>
    public sealed class NoFiles : RazorProjectFileSystem
    {
        public override IEnumerable<RazorProjectItem> EnumerateItems(string basePath) => [];

        public override RazorProjectItem GetItem(string path) => throw new NotSupportedException();

        public override RazorProjectItem GetItem(string path, string fileKind) => throw new NotSupportedException();
    }
}
