using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Standalone;

/// <summary>
/// Finds what the renderer may assume about a template, so that it can stream and use instances again. The runtime's
/// <c>TemplateTraits</c> says what each trait means.
/// </summary>
internal static class TraitFinder
{
    private const string TraitsType = "global::ViewEngine.CompilerServices.TemplateTraits";

    /// <returns>
    /// The initializer of the template's definition: <c>{ Traits = TemplateTraits.Reusable, LayoutLine = 2 }</c>.
    /// </returns>
    public static string WriteInitializer(TemplateCode code, bool hasUnseenMembers, bool hasUnseenUses)
    {
        var nodes = code.Root.DescendantNodes().ToList();
        var layoutAssignments = nodes.OfType<AssignmentExpressionSyntax>().Where(SetsLayout).ToList();
        int firstValue = nodes.Find(node => WritesValues(node, code))?.SpanStart ?? int.MaxValue;
        bool setsLayoutLate = layoutAssignments.Exists(each => each.SpanStart > firstValue || MayRunLater(each));
        bool isOpen = hasUnseenMembers || nodes.Exists(node => node is GotoStatementSyntax || HandsOnTemplate(node));
        (string Name, bool Applies)[] traits =
        [
            ("SetsLayoutLate", setsLayoutLate),
            ("Open", isOpen),
            ("Reusable", !isOpen && !nodes.Exists(KeepsState)),
            ("BodyOnly", !isOpen && !nodes.Exists(MentionsLayoutOrSection)),
            ("HasUnseenUses", hasUnseenUses),
        ];

        var names = traits.Where(trait => trait.Applies).Select(trait => trait.Name).DefaultIfEmpty("None");
        string flags = string.Join(" | ", names.Select(name => $"{TraitsType}.{name}"));
        return layoutAssignments is [var first, ..]
            ? $" {{ Traits = {flags}, LayoutLine = {code.PositionOf(first).Line} }}"
            : $" {{ Traits = {flags} }}";
    }

    private static bool SetsLayout(AssignmentExpressionSyntax assignment) =>
        IsOwnMember(assignment.Left)
        && !assignment.Parent.IsKind(SyntaxKind.ObjectInitializerExpression)
        && !assignment.Parent.IsKind(SyntaxKind.WithInitializerExpression)
        && assignment.Left.GetLastToken().ValueText == "Layout"
        && !assignment.Right.IsKind(SyntaxKind.NullLiteralExpression);

    private static bool IsOwnMember(ExpressionSyntax target) => target
        is IdentifierNameSyntax
        or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax or BaseExpressionSyntax };

    private static bool MentionsLayoutOrSection(SyntaxNode node) =>
        node is IdentifierNameSyntax { Identifier.ValueText: "Layout" or "DefineSection" };

    // "Helper(this)" does, and so may "this.Extension()", but not "this.Title".
    private static bool HandsOnTemplate(SyntaxNode node) =>
        node is ThisExpressionSyntax
        && (node.Parent is not MemberAccessExpressionSyntax access || access.Parent is InvocationExpressionSyntax);

    // Any call might render a partial.
    private static bool WritesValues(SyntaxNode node, TemplateCode code) =>
        node is ExpressionStatementSyntax statement
        && (TemplateCode.MarkerOf(statement).Name == Markers.Value
            || code.IsCall(statement)
            || code.Writers.FindIn(statement) is not null);

    /// <summary>Whether code may run after code that stands below it, by being in a loop or a function.</summary>
    private static bool MayRunLater(SyntaxNode node) => node.Ancestors().Any(ancestor =>
        TemplateCode.IsLoop(ancestor) || (TemplateCode.IsFunction(ancestor) && !FunctionPlan.IsTemplateBody(ancestor)));

    private static bool IsSection(SyntaxNode lambda) =>
        lambda.Parent?.Parent?.Parent is InvocationExpressionSyntax call
        && call.Expression is IdentifierNameSyntax { Identifier.ValueText: "DefineSection" };

    // A lambda, a query or a method that is handed on may read Model after the next render has replaced it.
    private static bool KeepsState(SyntaxNode node) => node switch
    {
        FieldDeclarationSyntax field => !IsStatic(field.Modifiers),
        MethodDeclarationSyntax method => !IsStatic(method.Modifiers) && !FunctionPlan.IsTemplateBody(method),
        AnonymousFunctionExpressionSyntax lambda => !IsStatic(lambda.Modifiers) && !IsSection(lambda),
        BasePropertyDeclarationSyntax or EventFieldDeclarationSyntax => true,
        LocalFunctionStatementSyntax or QueryExpressionSyntax => true,
        _ => false,
    };

    private static bool IsStatic(SyntaxTokenList modifiers) =>
        modifiers.Any(SyntaxKind.StaticKeyword) || modifiers.Any(SyntaxKind.ConstKeyword);
}
