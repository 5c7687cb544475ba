using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Migration;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Generator.Analyzer;

/// <summary>One <c>ContextualOutput.Value(__site0, …)</c> of a view's generated code.</summary>
/// <param name="Call">The call.</param>
/// <param name="Site">The field that it names.</param>
/// <param name="Expression">The author's expression, which is the argument or has been assigned to it.</param>
internal sealed record WrittenValue(InvocationExpressionSyntax Call, SiteField Site, ExpressionSyntax Expression)
{
    /// <summary>The author's text before the value, or "" if another value stands there.</summary>
    public string TextBefore { get; init; } = "";

    /// <summary>The author's text after the value, or "" if another value stands there.</summary>
    public string TextAfter { get; init; } = "";

    /// <summary>The expression's text without the calls that the compiler added to it.</summary>
    public string AsWritten { get; } = WithoutGeneratedCalls(Expression);

    public static IEnumerable<WrittenValue> AllIn(ClassDeclarationSyntax view)
    {
        var sites = SitesOf(view);
        var writes = CallsIn(view).Where(call => MethodOf(call) is "Text" or "Hold" or "Value").ToList();
        for (int i = 0; i < writes.Count; i++)
        {
            if (SiteOf(writes[i]) is { } site)
            {
                var before = writes.ElementAtOrDefault(i - 1);
                yield return new(writes[i], site, AuthorsPartOf(writes[i].ArgumentList.Arguments[1].Expression))
                {
                    TextBefore = SiteOf(before)?.FollowedBy ?? TextOf(before),
                    TextAfter = site.FollowedBy ?? TextOf(writes.ElementAtOrDefault(i + 1)),
                };
            }
        }

        SiteField? SiteOf(InvocationExpressionSyntax? write) =>
            write?.ArgumentList.Arguments is [{ Expression: IdentifierNameSyntax field }, _]
            && sites.TryGetValue(field.Identifier.ValueText, out var site)
                ? site
                : null;
    }

    public MigrationSite ToMigrationSite() => new(AsWritten, Site.Encoders)
    {
        StaysUnquoted = Site.IsJson,
        IsInPath = UrlShape.Of(Site.Before.AsSpan()).End is UrlPart.Scheme or UrlPart.Path,
        HasMixedUses = Site.HasMixedUses,
        LosesEntities = Site.LosesEntities,
        TextBefore = TextBefore,
        TextAfter = TextAfter,
    };

    private static string WithoutGeneratedCalls(ExpressionSyntax expression) => expression
        .ReplaceNodes(
            expression.DescendantNodesAndSelf().Where(node => GeneratedCalls.Inside(node) is not null),
            (_, call) => GeneratedCalls.Inside(call)!.WithTriviaFrom(call))
        .ToString();

    private static Dictionary<string, SiteField> SitesOf(ClassDeclarationSyntax view)
    {
        Dictionary<string, SiteField> sites = [];
        var fields = view.Members.OfType<FieldDeclarationSyntax>().SelectMany(member => member.Declaration.Variables);
        foreach (var field in fields)
        {
            if (SiteField.Read(field) is { } site)
            {
                sites[field.Identifier.ValueText] = site;
            }
        }

        return sites;
    }

    private static IEnumerable<InvocationExpressionSyntax> CallsIn(SyntaxNode scope) =>
        scope.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>();

    private static string TextOf(InvocationExpressionSyntax? write) =>
        write?.ArgumentList.Arguments is [{ Expression: LiteralExpressionSyntax text }, ..] ? text.Token.ValueText : "";

    /// <summary>The method of the view's output that is called, or null for any other call.</summary>
    private static string? MethodOf(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax receiver } access
        && receiver.Identifier.ValueText == CSharpText.Output
            ? access.Name.Identifier.ValueText
            : null;

    /// <summary>Looks through the locals and the calls of <c>TemplateValues</c> that the compiler added.</summary>
    private static ExpressionSyntax AuthorsPartOf(ExpressionSyntax expression) =>
        ExpressionFacts.Bare(expression) switch
        {
            IdentifierNameSyntax local when IsGenerated(local) && Locals.InitializerOf(local) is { } initializer =>
                AuthorsPartOf(initializer),
            InvocationExpressionSyntax { ArgumentList.Arguments: [var only] } call when IsPreparation(call) =>
                AuthorsPartOf(only.Expression),
            var authors => authors,
        };

    private static bool IsGenerated(IdentifierNameSyntax local) =>
        local.Identifier.ValueText.StartsWith("__value", StringComparison.Ordinal)
        || local.Identifier.ValueText.StartsWith(GeneratedCalls.HolePrefix, StringComparison.Ordinal);

    private static bool IsPreparation(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax access
        && access.Expression.GetLastToken().ValueText == "TemplateValues";
}
