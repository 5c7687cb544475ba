using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Shows the runtime the tag of <c>Html.BeginForm</c>, whose <c>htmlAttributes</c> can name the form's action. The
/// helper writes it straight to the output, so it passes no site of its own.
/// </summary>
internal static class FormTags
{
    public static void Watch(TemplateCode code, TypeDeclarationSyntax view, SiteFields sites, SourceEdits edits)
    {
        var calls = code.Nodes.OfType<InvocationExpressionSyntax>().Where(MayGiveAttributes);
        foreach (var call in calls.Where(call => ViewScope.CanReachOutput(call, view)))
        {
            string site = sites.AddForHelper(code.PositionOf(call), call);
            edits.Surround(call.Span, $"{Output}.EndFormTag({Output}.BeginFormTag({site}), ", ")");
        }
    }

    // Each overload with htmlAttributes has another parameter before them.
    private static bool MayGiveAttributes(InvocationExpressionSyntax call) =>
        call is { ArgumentList.Arguments.Count: > 1, Expression: MemberAccessExpressionSyntax access }
        && access.Name.Identifier.ValueText is "BeginForm" or "BeginRouteForm"
        && access.Expression.GetLastToken().ValueText == "Html"
        && access.Expression.GetFirstToken().Parent is not MemberBindingExpressionSyntax;
}
