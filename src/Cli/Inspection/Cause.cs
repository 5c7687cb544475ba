using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Migration;

namespace ViewEngine.Cli.Inspection;

/// <summary>What several sites have in common, so that one look settles them all.</summary>
/// <param name="Subject">A helper such as <c>Safe.Json(…)</c>, or a whole expression.</param>
/// <param name="Template">The template that an expression belongs to. Null for a helper, which all share.</param>
internal sealed record Cause(string Subject, string? Template)
{
    public static Cause Of(SiteReport site, MigrationWarning warning)
    {
        // A helper's return type settles these two. The others depend on the value.
        bool dependsOnType = warning == MigrationWarning.NowQuoted || warning == MigrationWarning.OnlyHarmlessNames;
        return dependsOnType && HelperOf(SyntaxFactory.ParseExpression(site.Expression)) is { } helper
            ? new(helper, Template: null)
            : new(site.Expression, site.Position.Path);
    }

    private static string? HelperOf(ExpressionSyntax expression) => ExpressionFacts.Bare(expression) switch
    {
        AwaitExpressionSyntax awaited => HelperOf(awaited.Expression),
        ConditionalAccessExpressionSyntax access => HelperOf(access.WhenNotNull),
        InvocationExpressionSyntax call => HelperOfCall(call),
        _ => null,
    };

    private static string? HelperOfCall(InvocationExpressionSyntax call)
    {
        var name = call.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            MemberBindingExpressionSyntax binding => binding.Name,
            var other => other as SimpleNameSyntax,
        };
        if (name is null || PassesOnItsInput(name.Identifier.ValueText))
        {
            return null;
        }

        bool hasArguments = call.ArgumentList.Arguments.Count > 0;
        string method = name.Identifier.ValueText + (hasArguments ? "(…)" : "()");
        return call.Expression switch
        {
            SimpleNameSyntax => method,
            MemberAccessExpressionSyntax access when hasArguments && IsService(access.Expression) =>
                $"{access.Expression}.{method}",
            _ => $"….{method}",
        };
    }

    /// <summary>Whether a receiver is a class or an injected service, and not the data that is written.</summary>
    private static bool IsService(ExpressionSyntax receiver) => receiver switch
    {
        MemberAccessExpressionSyntax access => IsService(access.Expression),
        IdentifierNameSyntax { Identifier.ValueText: "Model" or "ViewBag" } => false,
        IdentifierNameSyntax { Identifier.ValueText: [var first, ..] } => !char.IsLower(first),
        _ => false,
    };

    /// <summary>Whether a method is one of .NET's whose calls have nothing in common but the name.</summary>
    private static bool PassesOnItsInput(string method) => method
        is "ToString" or "ToLower" or "ToLowerInvariant" or "ToUpper" or "ToUpperInvariant"
        or "Trim" or "TrimStart" or "TrimEnd" or "Replace" or "Substring" or "Format" or "Join" or "Concat"
        or "First" or "FirstOrDefault" or "Last" or "LastOrDefault" or "Single" or "SingleOrDefault"
        or "ElementAt" or "Min" or "Max" or "GetValueOrDefault";
}
