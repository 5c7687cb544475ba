using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Contexts;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Mvc;

/// <summary>What Razor's class needs in order to write through <c>ContextualOutput</c>.</summary>
internal static class ViewClass
{
    private const string ProtectedView = "global::ViewEngine.AspNetCore.CompilerServices.ProtectedView";
    private const string Metadata = "global::Microsoft.AspNetCore.Razor.Hosting.RazorCompiledItemMetadata";

    // Members of the class itself, so that a view can have any base class. The getter is split to be inlined.
    private const string OutputMembers = $"""
        #nullable disable
        private {ViewOutput} {OutputField};
        private {ViewOutput} {Output} => {OutputField} ?? __NewOutput;
        private {ViewOutput} __NewOutput => {OutputField} = new(this);

        """;

    // Write encodes for HTML text wherever it is called, so what it wrote must count as values when a call is captured.
    private const string WriteMethod = """
        public override void Write(string value)
        {
        var entry = ContextualOutput.BeginFunction(null);
        try { ContextualOutput.MarkValues(); base.Write(value); } finally { ContextualOutput.EndFunction(ref entry); }
        }

        """;

    public static string Attributes(ViewSource view) => $"""
        [{ProtectedView}]
        [{Metadata}({Quote(ViewMetadata.Checksum)}, {Quote(view.Checksum())})]
        [{Metadata}({Quote(ViewMetadata.CssScope)}, {Quote(view.CssScope)})]

        """;

    /// <summary>Adds what the analysis found to the view's mark, for the check at start-up.</summary>
    public static string CompleteMark(string csharp, CompilerResult result)
    {
        var members = result.Sites.Select(BareMemberOf).OfType<string>().Distinct().Select(Quote).ToList();
        string? finding = (result.HasUnseenUses, members.Count) switch
        {
            (true, _) => "HasUnseenUses = true",
            (false, > 0) => $"BareMembers = new[] {{ {string.Join(", ", members)} }}",
            _ => null,
        };
        return finding is null ? csharp : csharp.Replace($"[{ProtectedView}]", $"[{ProtectedView}({finding})]");
    }

    public static string Members(ClassDeclarationSyntax type) =>
        type.Members.Any(IsWriteOfString) ? OutputMembers : OutputMembers + WriteMethod;

    /// <summary>
    /// Whether a member is one of MVC's default helpers, and the view cannot use it. MVC resolves each for every
    /// instance of a view, which is most of the cost of a small partial.
    /// </summary>
    public static bool IsUnusedHelper(MemberDeclarationSyntax member, ViewSource view, StockCode stock) =>
        (member as PropertyDeclarationSyntax)?.Identifier.ValueText switch
        {
            "ModelExpressionProvider" when stock.HasTagHelpers => false,
            ("Html" or "Json" or "Component" or "Url" or "ModelExpressionProvider") and var name =>
                !view.Imports.Append(view.Source).Any(file => MayUse(file.Text, name)),
            _ => false,
        };

    /// <summary>Gives "Model.Cart.Total" for <c>f(@Model.Cart?.Total)</c>, and null for any other form.</summary>
    private static string? BareMemberOf(SiteReport site)
    {
        string path = site.Expression.Trim('@', '(', ')').Replace("?.", ".").Replace("!", "");
        bool isBare = site.Encoders.Any(encoder => encoder.Id.WritesScriptValue());
        return isBare && !site.IsStringified && path.Split('.').All(SyntaxFacts.IsValidIdentifier) ? path : null;
    }

    // Other code can only reach the member through one of the last three.
    private static bool MayUse(string razor, string member) =>
        new[] { member, "this", "@inherits", "@implements" }.Any(razor.Contains);

    private static bool IsWriteOfString(MemberDeclarationSyntax member) =>
        member is MethodDeclarationSyntax { Identifier.ValueText: "Write", ParameterList.Parameters: [var only] }
        && only.Type?.ToString().TrimEnd('?').Split('.').Last() is "string" or "String";
}
