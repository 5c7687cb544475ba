using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Covers the ways in which one MVC view writes into another. A partial or section cannot tell where its caller
/// stands, so each call of one is checked instead.
/// </summary>
internal static class UnseenViewCalls
{
    public static void Watch(TemplateCode code, TypeDeclarationSyntax view, SiteFields sites, SourceEdits edits)
    {
        foreach (var call in code.Nodes.OfType<InvocationExpressionSyntax>())
        {
            if (HelperOfPartial(call) is { } helper && ViewScope.CanReachOutput(call, view))
            {
                edits.Surround(helper.Span, $"{Output}.InText(", $", {SiteOf(call)})");
            }
            else if (RendersSection(call, code) && ViewScope.CanReachOutput(call, view))
            {
                edits.Surround(call.Expression.Span, $"{Output}.InText(this, {SiteOf(call)}).", "");
            }
        }

        if (code.WritingFunctions.Exists(function => FunctionFrame.IsAuthors(function, code))
            && code.Nodes.Find(FunctionPlan.IsTemplateBody) is MethodDeclarationSyntax { Body: { } body })
        {
            edits.Insert(body.OpenBraceToken.Span.End, $" {Output}.ShareFunctions(); ");
        }

        string SiteOf(SyntaxNode call) => sites.AddLocation(code.PositionOf(call));
    }

    private static ExpressionSyntax? HelperOfPartial(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax access
        && access.Name.Identifier.ValueText is "RenderPartial" or "RenderPartialAsync"
        && access.Expression.ToString() is "Html" or "this.Html"
            ? access.Expression
            : null;

    // Not if the author has given that name to something else.
    private static bool RendersSection(InvocationExpressionSyntax call, TemplateCode code) =>
        call.Expression is IdentifierNameSyntax { Identifier.ValueText: "RenderSection" or "RenderSectionAsync" } callee
        && !code.Nodes.Exists(node => Declares(node, callee.Identifier.ValueText));

    private static bool Declares(SyntaxNode node, string name) => node switch
    {
        MethodDeclarationSyntax method => method.Identifier.ValueText == name,
        LocalFunctionStatementSyntax function => function.Identifier.ValueText == name,
        VariableDeclaratorSyntax variable => variable.Identifier.ValueText == name,
        ParameterSyntax parameter => parameter.Identifier.ValueText == name,
        _ => false,
    };
}
