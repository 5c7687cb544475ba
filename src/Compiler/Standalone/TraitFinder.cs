using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Standalone;

/// <summary>Finds what the renderer may assume about a template, so that it can stream and use instances again.</summary>
internal static class TraitFinder
{
    private const string Traits = "global::ViewEngine.CompilerServices.TemplateTraits";

    /// <returns>The object initializer of the template's definition.</returns>
    public static string WriteInitializer(TemplateCode code, bool hasUnseenMembers)
    {
        var nodes = code.Root.DescendantNodes().ToList();
        var settings = nodes.OfType<AssignmentExpressionSyntax>().Where(SetsLayout).ToList();
        bool isOpen = hasUnseenMembers || nodes.Exists(node => node is GotoStatementSyntax || (node is ThisExpressionSyntax && !IsPlainMemberAccess(node)));
        int firstWrite = nodes.Find(node => node is ExpressionStatementSyntax statement && WritesValues(statement, code))?.SpanStart ?? int.MaxValue;
        string?[] traits =
        [
            settings.Exists(setting => setting.SpanStart > firstWrite || MayRunLater(setting)) ? "SetsLayoutLate" : null,
            isOpen ? "Open" : null,
            !isOpen && !nodes.Exists(KeepsState) ? "Reusable" : null,
            !isOpen && !nodes.Exists(node => node is IdentifierNameSyntax { Identifier.ValueText: "Layout" or "DefineSection" }) ? "BodyOnly" : null,
        ];
        string flags = string.Join(" | ", traits.OfType<string>().DefaultIfEmpty("None").Select(name => $"{Traits}.{name}"));
        return $" {{ Traits = {flags}{(settings is [var first, ..] ? $", LayoutLine = {code.PositionOf(first).Line}" : "")} }}";
    }

    private static bool SetsLayout(AssignmentExpressionSyntax assignment) =>
        assignment.Left is IdentifierNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax or BaseExpressionSyntax }
        && assignment.Left.GetLastToken().ValueText == "Layout"
        && !assignment.Right.IsKind(SyntaxKind.NullLiteralExpression);

    // "this.Extension()" hands the template on too.
    private static bool IsPlainMemberAccess(SyntaxNode node) => node.Parent is MemberAccessExpressionSyntax { Parent: not InvocationExpressionSyntax };

    // Any call might render a partial.
    private static bool WritesValues(ExpressionStatementSyntax statement, TemplateCode code) =>
        TemplateCode.MarkerOf(statement) is (Markers.Value, _) || code.IsCall(statement) || code.Writers.FindIn(statement) is not null;

    private static bool MayRunLater(SyntaxNode node) => node.Ancestors().Any(ancestor =>
        ancestor is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax
        || (TemplateCode.IsFunction(ancestor) && ancestor is not MethodDeclarationSyntax { Identifier.ValueText: "ExecuteAsync" }));

    private static bool IsSection(SyntaxNode lambda) =>
        lambda.Parent?.Parent?.Parent is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "DefineSection" } };

    // A lambda, a query or a method that is handed on may read Model after the next render has replaced it.
    private static bool KeepsState(SyntaxNode node) => node switch
    {
        FieldDeclarationSyntax field => !field.Modifiers.Any(SyntaxKind.StaticKeyword) && !field.Modifiers.Any(SyntaxKind.ConstKeyword),
        MethodDeclarationSyntax method => method.Identifier.ValueText != "ExecuteAsync" && !method.Modifiers.Any(SyntaxKind.StaticKeyword),
        AnonymousFunctionExpressionSyntax lambda => !lambda.Modifiers.Any(SyntaxKind.StaticKeyword) && !IsSection(lambda),
        _ => node is BasePropertyDeclarationSyntax or EventFieldDeclarationSyntax or LocalFunctionStatementSyntax or QueryExpressionSyntax,
    };
}
