using System.Text;
using Microsoft.AspNetCore.Mvc.Razor.Extensions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Compiles an MVC view or Razor Page to C#. Razor writes the class and the plumbing of tag helpers, and every write in
/// it comes from the analysis that standalone templates have. It does no I/O, and may be called from many threads.
/// </summary>
internal static class MvcViewCompiler
{
    /// <summary>What MVC gives every view.</summary>
    public const string DefaultImports = """
        @using global::System
        @using global::System.Collections.Generic
        @using global::System.Linq
        @using global::System.Threading.Tasks
        @using global::Microsoft.AspNetCore.Mvc
        @using global::Microsoft.AspNetCore.Mvc.Rendering
        @using global::Microsoft.AspNetCore.Mvc.ViewFeatures
        @inject global::Microsoft.AspNetCore.Mvc.Rendering.IHtmlHelper<TModel> Html
        @inject global::Microsoft.AspNetCore.Mvc.Rendering.IJsonHelper Json
        @inject global::Microsoft.AspNetCore.Mvc.IViewComponentHelper Component
        @inject global::Microsoft.AspNetCore.Mvc.IUrlHelper Url
        @inject global::Microsoft.AspNetCore.Mvc.ViewFeatures.IModelExpressionProvider ModelExpressionProvider
        @addTagHelper Microsoft.AspNetCore.Mvc.Razor.TagHelpers.UrlResolutionTagHelper, Microsoft.AspNetCore.Mvc.Razor
        @addTagHelper Microsoft.AspNetCore.Mvc.Razor.TagHelpers.HeadTagHelper, Microsoft.AspNetCore.Mvc.Razor
        @addTagHelper Microsoft.AspNetCore.Mvc.Razor.TagHelpers.BodyTagHelper, Microsoft.AspNetCore.Mvc.Razor

        """;

    // Generated tests and casts would draw these, at the author's lines.
    private const string Header = "#pragma warning disable CS0105, CS0162, CS0183, CS0184, CS1998, CS8520, CS8600\n#nullable enable annotations\n";

    private static readonly Dialect Dialect = new() { MarksNonces = true };
    private static readonly RazorSourceDocument Defaults = RazorSourceDocument.Create(DefaultImports, Encoding.UTF8, new(null, null));
    private static readonly List<IRazorEnginePhase> LaterPhases = [];
    private static readonly RazorProjectEngine Engine = CreateEngine();

    public static CompilerResult Compile(ViewSource view, TagHelperSet tagHelpers, CompilerOptions options) =>
        NestingLimit.Guard([view.Source, .. view.Imports], options, () => CompileWithinLimit(view, tagHelpers, options));

    private static CompilerResult CompileWithinLimit(ViewSource view, TagHelperSet tagHelpers, CompilerOptions options)
    {
        var shield = new Shield([view.Source, .. view.Imports]);
        RazorCodeDocument razor = null!;
        var document = shield.Parse(view.Source, shielded =>
        {
            razor = Engine.Process(DocumentOf(shielded), FileKinds.Legacy, [Defaults, .. view.Imports.Select(DocumentOf)], tagHelpers.Descriptors);
            return razor.GetDocumentIntermediateNode();
        });
        MapDirectives(document, shield);
        ViewLowering.ReadTags(document);
        CssScope.Apply(document, view.CssScope);
        LaterPhases.Take(LaterPhases.Count - 1).ToList().ForEach(phase => phase.Execute(razor));
        if (RazorParser.ErrorsIn(document.GetAllDiagnostics(), view.Source) is [_, ..] errors)
        {
            return new(null, errors, []);
        }

        var lowering = new ViewLowering(shield.Restore, options);
        ViewClass.Complete(document, view, lowering);
        LaterPhases[LaterPhases.Count - 1].Execute(razor);
        var written = razor.GetCSharpDocument();
        return RazorParser.ErrorsIn(written.Diagnostics, view.Source) is [_, ..] lateErrors
            ? new(null, lateErrors, [])
            : ContextualRewriter.Rewrite(new TemplateCode(Header + written.GeneratedCode, lowering.Pieces, view.Source), options, Dialect);
    }

    /// <summary>Razor copies the types in <c>@model</c> and its kin into the class without their lines.</summary>
    private static void MapDirectives(DocumentIntermediateNode document, Shield shield)
    {
        foreach (var token in document.FindDescendantNodes<DirectiveTokenIntermediateNode>())
        {
            token.Content = shield.Restore(token.Content);
            token.Content = token.DirectiveToken.Kind == DirectiveTokenKind.Type ? LineDirectives.Map(token.Content, token.Source) : token.Content;
        }
    }

    // Razor makes the name of the class from a path without the leading slash.
    private static RazorSourceDocument DocumentOf(TemplateSource source) => RazorParser.DocumentOf(source with { Name = source.Name.TrimStart('/') });

    /// <summary>An engine that stops at the intermediate tree. The rest of its phases go to <see cref="LaterPhases"/>.</summary>
    private static RazorProjectEngine CreateEngine()
    {
        var configuration = RazorConfiguration.Create(RazorLanguageVersion.Version_6_0, "ViewEngine", [], useConsolidatedMvcViews: true);
        var engine = RazorProjectEngine.Create(configuration, new RazorParser.NoFiles(), builder =>
        {
            RazorExtensions.Register(builder);
            builder.Features.Add(new CodeOptions());
            LaterPhases.AddRange(builder.Phases.SkipWhile(phase => phase is not IRazorIntermediateNodeLoweringPhase).Skip(1));
            LaterPhases.ForEach(phase => builder.Phases.Remove(phase));
        });
        LaterPhases.ForEach(phase => phase.Engine = engine.Engine);
        return engine;
    }

    private sealed class CodeOptions : RazorEngineFeatureBase, IConfigureRazorCodeGenerationOptionsFeature
    {
        public int Order => int.MaxValue;

        public void Configure(RazorCodeGenerationOptionsBuilder options)
        {
            // The checksum would be that of the shielded text, and a debugger would then refuse the real file.
            options.SuppressChecksum = true;
            options.SuppressNullabilityEnforcement = true;
        }
    }
}
