#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

internal sealed class OutputLanguage(TemplateKind kind, string extension, MarkupSyntax markup)
{
    public TemplateKind Kind => kind;

    public string Extension => extension;

    public MarkupSyntax Markup => markup;
#if COMPILER

    public required Contexts.Context Start { get; init; }
#endif
}
