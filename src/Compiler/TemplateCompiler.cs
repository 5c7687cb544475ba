using Microsoft.AspNetCore.Razor.Language;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;
using ViewEngine.Compiler.Standalone;

namespace ViewEngine.Compiler;

/// <summary>Compiles a standalone template to C#. It does no I/O, and may be called from many threads.</summary>
internal static class TemplateCompiler
{
    /// <param name="template">The template. Its name decides its kind: <c>/feed.xml.cshtml</c> is XML.</param>
    /// <param name="imports">Its <c>_ViewImports</c> files, from the root down.</param>
    /// <param name="options">The options.</param>
    public static CompilerResult Compile(
        TemplateSource template,
        IReadOnlyList<TemplateSource> imports,
        CompilerOptions options)
    {
        options = options with { Kind = OutputLanguages.OfTemplate(template.Name).Kind };
        return NestingLimit.Guard(
            [template, .. imports],
            options,
            () => CompileWithinLimit(template, imports, options));
    }

    private static RazorSyntaxTree ParseSyntax(TemplateSource template, CompilerOptions options) =>
        template.Text.Length < options.Sizes.LargeTemplate
            ? RazorParser.ParseSyntax(template)
            : RazorParser.ParseLinearly(template, options.Sizes.LongestList);

    private static CompilerResult CompileWithinLimit(
        TemplateSource template,
        IReadOnlyList<TemplateSource> imports,
        CompilerOptions options)
    {
        // 1. Razor parses the template, with what it would misread hidden from it.
        var shield = new Shield([template, .. imports], options) { ParseSyntax = text => ParseSyntax(text, options) };
        var document = shield.Parse(
            template,
            (shielded, syntax) => RazorParser.Lower(syntax ?? shield.ParseSyntax(shielded), imports));
        var errors = RazorParser.ErrorsIn(document, template);
        if (errors.Count > 0)
        {
            return CompilerResult.Refused(errors);
        }

        if (options.AssumesTagHelpers)
        {
            CodeAttributes.Join(document, template);
        }

        // 2. The tree becomes a class in which a marker stands for each write: __Literal(0); __Value(1, Model.Name);
        var lowering = OutputLanguages.Of(options.Kind).Markup == MarkupSyntax.Xml
            ? new XmlLowering(shield.Restore)
            : new OutputLowering(shield.Restore);
        var writer = new TemplateClassWriter(document, options);
        var code = new TemplateCode(writer.Write(template, lowering), lowering.Pieces, template, shield.ParseOptions);

        // 3. The analysis finds the context of each marker, which is then replaced by a write with its encoders.
        var dialect = Dialect.Standalone with { InlinesPartials = !writer.HasUnseenMembers };
        var result = ContextualRewriter.Rewrite(code, options, dialect) with
        {
            TypeName = $"{writer.Namespace}.{options.ClassName}",
            ModelType = writer.ModelType,
        };
        if (result.CSharp is null)
        {
            return result;
        }

        // 4. The class gets what the renderer may assume about it.
        string initializer = TraitFinder.WriteInitializer(code, writer.HasUnseenMembers, result.HasUnseenUses);
        return result with { CSharp = TemplateClassWriter.Finish(result.CSharp, initializer) };
    }
}
