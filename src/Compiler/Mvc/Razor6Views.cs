using System.Text;
using Microsoft.AspNetCore.Mvc.Razor.Extensions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Mvc;

/// <summary>Has Razor 6 generate a view's C# in the form that the SDK's Razor compiler gives it.</summary>
internal static class Razor6Views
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

    private static readonly RazorSourceDocument Defaults =
        RazorSourceDocument.Create(DefaultImports, Encoding.UTF8, new(null, null));

    private static readonly List<IRazorEnginePhase> LaterPhases = [];
    private static readonly RazorProjectEngine Engine = CreateEngine();

    public static CompilerResult Generate(ViewSource view, TagHelperSet tagHelpers, CompilerOptions options)
    {
        var shield = new Shield([view.Source, .. view.Imports], options);
        RazorCodeDocument razor = null!;
        var document = shield.Parse(view.Source, (shielded, _) =>
        {
            razor = Engine.Process(
                DocumentOf(shielded),
                FileKinds.Legacy,
                [Defaults, .. view.Imports.Select(DocumentOf)],
                tagHelpers.Descriptors);
            return razor.GetDocumentIntermediateNode();
        });
        Razor6Lines.MarkDirectives(document);
        CssScope.Apply(document, view.CssScope);
        LaterPhases.Take(LaterPhases.Count - 1).ToList().ForEach(phase => phase.Execute(razor));
        if (RazorParser.ErrorsIn(document.GetAllDiagnostics(), view.Source) is [_, ..] errors)
        {
            return CompilerResult.Refused(errors);
        }

        new Razor6Lines(view.Source).MarkCode(document.FindPrimaryClass());
        LaterPhases[LaterPhases.Count - 1].Execute(razor);
        var written = razor.GetCSharpDocument();
        return RazorParser.ErrorsIn(written.Diagnostics, view.Source) is [_, ..] lateErrors
            ? CompilerResult.Refused(lateErrors)
            : new(written.GeneratedCode, Diagnostics: [], Sites: []);
    }

    // Razor makes the name of the class from a path without the leading slash.
    private static RazorSourceDocument DocumentOf(TemplateSource source) =>
        RazorParser.DocumentOf(source with { Name = source.Name.TrimStart('/') });

    /// <summary>
    /// An engine that stops at the intermediate tree. The rest of its phases go to <see cref="LaterPhases"/>.
    /// </summary>
    private static RazorProjectEngine CreateEngine()
    {
        var configuration = RazorConfiguration.Create(
            RazorLanguageVersion.Version_6_0,
            "ViewEngine",
            [],
            useConsolidatedMvcViews: true);
        var engine = RazorProjectEngine.Create(configuration, new RazorParser.NoFiles(), builder =>
        {
            RazorExtensions.Register(builder);
            builder.Features.Add(new CodeOptions());
            LaterPhases.AddRange(
                builder.Phases.SkipWhile(phase => phase is not IRazorIntermediateNodeLoweringPhase).Skip(1));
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

            // It would only be added around the #line directives that Razor writes itself.
            options.SuppressNullabilityEnforcement = true;
        }
    }
}
