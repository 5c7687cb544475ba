using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Flow;

/// <summary>The names of the functions that write to the output as they run, directly or through one another.</summary>
internal sealed class WriterNames
{
    private readonly HashSet<string> _names = ["RenderSection", "RenderSectionAsync", "RenderPartial", "RenderPartialAsync"];

    // As members of another object, these are most likely something else.
    private readonly HashSet<string> _ownNames = ["Write", "WriteLiteral", "Output"];

    public WriterNames(TemplateCode code)
    {
        foreach (var function in code.Writes.Select(TemplateCode.FunctionOf).OfType<SyntaxNode>().Distinct())
        {
            AddNameOf(function);
        }

        var holders = code.Root.DescendantNodes().Where(node => TemplateCode.IsFunction(node) || node is EqualsValueClauseSyntax or AssignmentExpressionSyntax).ToList();
        for (int count = -1; count != _ownNames.Count;)
        {
            count = _ownNames.Count;
            foreach (var holder in holders)
            {
                bool writes = holder switch
                {
                    EqualsValueClauseSyntax clause => IsWriter(clause.Value),
                    AssignmentExpressionSyntax assignment => IsWriter(assignment.Right),
                    _ => holder.ChildNodes().Any(child => FindIn(child) is not null),
                };
                if (writes)
                {
                    AddNameOf(holder);
                }
            }
        }
    }

    /// <summary>The first use of a writer that runs when <paramref name="node"/> does.</summary>
    public SimpleNameSyntax? FindIn(SyntaxNode node) => node
        .DescendantNodesAndSelf(each => each is not LocalFunctionStatementSyntax && (each is not AnonymousFunctionExpressionSyntax || RunsAtOnce(each)))
        .OfType<SimpleNameSyntax>()
        .FirstOrDefault(IsWriter);

    /// <summary>Whether a lambda is an argument, as to <c>ForEach</c>. Delegates, sections and captures run at another time or place.</summary>
    public static bool RunsAtOnce(SyntaxNode lambda) =>
        lambda.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && call.Expression.GetLastToken().ValueText is not ("DefineSection" or "Capture" or "CaptureAsync")
        && !TemplateCode.IsMarked(lambda, Markers.Delegate);

    private bool IsWriter(SyntaxNode node) => node is SimpleNameSyntax { Identifier.ValueText: var name }
        && (_names.Contains(name) || (_ownNames.Contains(name) && !IsMemberOfAnother(node)));

    private static bool IsMemberOfAnother(SyntaxNode name) =>
        name.Parent is MemberBindingExpressionSyntax or NameEqualsSyntax or NameColonSyntax
        || (name.Parent is MemberAccessExpressionSyntax { Expression: not ThisExpressionSyntax } access && access.Name == name);

    private void AddNameOf(SyntaxNode holder)
    {
        string? name = holder switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            LocalFunctionStatementSyntax function => function.Identifier.ValueText,
            AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax property } => property.Identifier.ValueText,
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } => variable.Identifier.ValueText,
            AssignmentExpressionSyntax assignment => assignment.Left.GetLastToken().ValueText,
            _ => null,
        };
        if (name is not null)
        {
            _ownNames.Add(name);
        }
        else if (holder is AnonymousFunctionExpressionSyntax { Parent: EqualsValueClauseSyntax or AssignmentExpressionSyntax })
        {
            AddNameOf(holder.Parent);
        }
    }
}
