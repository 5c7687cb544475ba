using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Flow;

/// <summary>
/// The names of the functions that write to the output as they run, directly or through one another. After
/// <c>void Row() { &lt;tr/&gt; } void Rows() { Row(); } var all = Rows;</c> all three names are writers.
/// </summary>
internal sealed class WriterNames
{
    /// <summary>These write whatever object they are called on, as in <c>Html.RenderPartial(…)</c>.</summary>
    private static readonly HashSet<string> OnAnyObject =
        ["RenderSection", "RenderSectionAsync", "RenderPartial", "RenderPartialAsync"];

    /// <summary>As members of another object, these are most likely something else: <c>Console.Write(…)</c>.</summary>
    private readonly HashSet<string> _ownNames = ["Write", "WriteLiteral", "Output"];

    public WriterNames(TemplateCode code)
    {
        code.WritingFunctions.ForEach(AddNameOf);

        // Each new name may make writers of the definitions that use it.
        var definitions = code.Nodes.FindAll(IsDefinition);
        int countBefore;
        do
        {
            countBefore = _ownNames.Count;
            foreach (var definition in definitions.Where(each => IsNewName(each) && UsesWriter(each)))
            {
                AddNameOf(definition);
            }
        }
        while (_ownNames.Count > countBefore);
    }

    /// <summary>
    /// Whether a lambda is an argument, as to <c>ForEach</c>. Delegates, sections and captures run later, or write
    /// somewhere else.
    /// </summary>
    public static bool RunsAtOnce(SyntaxNode lambda) =>
        lambda.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && call.Expression.GetLastToken().ValueText is not ("DefineSection" or "Capture" or "CaptureAsync")
        && !TemplateCode.IsMarked(lambda, Markers.Delegate);

    /// <summary>The first use of a writer that runs when <paramref name="node"/> does.</summary>
    public SimpleNameSyntax? FindIn(SyntaxNode node) => node
        .DescendantNodesAndSelf(descendIntoChildren: RunsWithParent)
        .OfType<SimpleNameSyntax>()
        .FirstOrDefault(IsWriter);

    private static bool RunsWithParent(SyntaxNode node) => node switch
    {
        LocalFunctionStatementSyntax => false,
        AnonymousFunctionExpressionSyntax => RunsAtOnce(node),
        _ => true,
    };

    private static bool IsDefinition(SyntaxNode node) =>
        TemplateCode.IsFunction(node) || node is EqualsValueClauseSyntax or AssignmentExpressionSyntax;

    private static string? NameOf(SyntaxNode definition) => definition switch
    {
        MethodDeclarationSyntax method => method.Identifier.ValueText,
        LocalFunctionStatementSyntax function => function.Identifier.ValueText,
        AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax owner } => owner.Identifier.ValueText,
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } => variable.Identifier.ValueText,
        AssignmentExpressionSyntax assignment => assignment.Left.GetLastToken().ValueText,
        AnonymousFunctionExpressionSyntax { Parent: EqualsValueClauseSyntax or AssignmentExpressionSyntax } =>
            NameOf(definition.Parent),
        _ => null,
    };

    private static bool IsMemberOfAnother(SyntaxNode name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name && access.Expression is not ThisExpressionSyntax,
        MemberBindingExpressionSyntax or NameEqualsSyntax or NameColonSyntax => true,
        _ => false,
    };

    private bool IsNewName(SyntaxNode definition) => NameOf(definition) is { } name && !_ownNames.Contains(name);

    private bool UsesWriter(SyntaxNode definition) => definition switch
    {
        EqualsValueClauseSyntax clause => IsWriter(clause.Value),
        AssignmentExpressionSyntax assignment => IsWriter(assignment.Right),
        _ => definition.ChildNodes().Any(child => FindIn(child) is not null),
    };

    private bool IsWriter(SyntaxNode node) =>
        node is SimpleNameSyntax { Identifier.ValueText: var name }
        && (OnAnyObject.Contains(name) || (_ownNames.Contains(name) && !IsMemberOfAnother(node)));

    private void AddNameOf(SyntaxNode definition)
    {
        if (NameOf(definition) is { } name)
        {
            _ownNames.Add(name);
        }
    }
}
