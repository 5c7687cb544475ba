using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace ViewEngine.Compiler.Standalone;

/// <summary>
/// The directives of a template and its imports. The imports' come first, from the root down, so where only one can
/// count it is the last: the one nearest to the template.
/// </summary>
internal sealed class TemplateDirectives(DocumentIntermediateNode document)
{
    private readonly List<DirectiveIntermediateNode> _all =
        [.. document.FindDescendantNodes<DirectiveIntermediateNode>()];

    public DirectiveTokenIntermediateNode? Namespace => ArgumentsOf("namespace").LastOrDefault();

    public DirectiveTokenIntermediateNode? Model => ArgumentsOf("model").LastOrDefault();

    public DirectiveTokenIntermediateNode? BaseType => ArgumentsOf("inherits").LastOrDefault();

    public IEnumerable<DirectiveTokenIntermediateNode> Interfaces => ArgumentsOf("implements");

    public IEnumerable<DirectiveTokenIntermediateNode> Attributes => ArgumentsOf("attribute");

    public IEnumerable<DirectiveIntermediateNode> FunctionBlocks => Named("functions");

    /// <summary>The last <c>@inject Type Name</c> for each name.</summary>
    public IEnumerable<(DirectiveTokenIntermediateNode Type, string Name)> Injections => Named("inject")
        .Select(inject => (Type: inject.Tokens.First(), Name: inject.Tokens.Last().Content.Trim(' ', ';')))
        .GroupBy(injection => injection.Name)
        .Select(sameName => sameName.Last());

    private IEnumerable<DirectiveIntermediateNode> Named(string name) =>
        _all.Where(node => node.Directive.Directive == name);

    private IEnumerable<DirectiveTokenIntermediateNode> ArgumentsOf(string name) =>
        Named(name).Select(node => node.Tokens.First());
}
