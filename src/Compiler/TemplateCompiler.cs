using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;
using ViewEngine.Compiler.Standalone;

namespace ViewEngine.Compiler;

/// <summary>Compiles a standalone template to C#. It does no I/O, and may be called from many threads.</summary>
internal static class TemplateCompiler
{
    /// <param name="template">The template.</param>
    /// <param name="imports">Its <c>_ViewImports</c> files, from the root down.</param>
    /// <param name="options">The options.</param>
    public static CompilerResult Compile(TemplateSource template, IReadOnlyList<TemplateSource> imports, CompilerOptions options) =>
        NestingLimit.Guard([template, .. imports], options, () => CompileWithinLimit(template, imports, options with { Kind = OutputLanguages.OfTemplate(template.Name).Kind }));

    private static CompilerResult CompileWithinLimit(TemplateSource template, IReadOnlyList<TemplateSource> imports, CompilerOptions options)
    {
        var shield = new Shield([template, .. imports]);
        var document = shield.Parse(template, shielded => RazorParser.Parse(KindShield.Hide(shielded, options.Kind, shield), imports));
        if (RazorParser.ErrorsIn(document, template) is [_, ..] errors)
        {
            return new(null, errors, []);
        }

        var lowering = OutputLanguages.Of(options.Kind).Markup == MarkupSyntax.Xml ? new XmlLowering(shield.Restore) : new OutputLowering(shield.Restore);
        var writer = new TemplateClassWriter(document, options);
        var code = new TemplateCode(writer.Write(template, lowering), lowering.Pieces, template);
        var result = ContextualRewriter.Rewrite(code, options, Dialect.Standalone with { InlinesPartials = !writer.HasUnseenMembers });
        return result with
        {
            CSharp = result.CSharp is { } csharp ? TemplateClassWriter.Finish(csharp, TraitFinder.WriteInitializer(code, writer.HasUnseenMembers)) : null,
            TypeName = $"{writer.Namespace}.{options.ClassName}",
            ModelType = writer.ModelType,
        };
    }
}
