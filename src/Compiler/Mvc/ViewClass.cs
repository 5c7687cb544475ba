using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Razor.Extensions;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace ViewEngine.Compiler.Mvc;

/// <summary>Turns the class that Razor made into one that writes through <c>ContextualOutput</c>.</summary>
internal static class ViewClass
{
    private const string Services = "global::ViewEngine.AspNetCore.CompilerServices";

    // Members of the class itself, so that a view can have any base class.
    private const string OutputMembers = $"""
        private {Services}.ViewOutput __contextualOutput;
        private {Services}.ViewOutput ContextualOutput => __contextualOutput ??= new {Services}.ViewOutput(this);
        """;

    // Write encodes for HTML text wherever it is called, so what it wrote must count as values when a call is captured.
    private const string WriteMethod =
        "public override void Write(string? value) { ContextualOutput.MarkValues(); base.Write(value); }";

    public static void Complete(DocumentIntermediateNode document, ViewSource view, ViewLowering lowering)
    {
        var (space, type) = (document.FindPrimaryNamespace(), document.FindPrimaryClass());
        bool hasTagHelpers = type.FindDescendantNodes<TagHelperIntermediateNode>().Count > 0;
        var generated = type.Children.Where(IsGenerated).ToList();
        generated.ForEach(member => type.Children.Remove(member));
        lowering.Lower(type);

        // The project's nullable warnings apply to the author's code, which comes last.
        IntermediateNode[] first =
        [
            .. generated.Where(member =>
                member is not InjectIntermediateNode injected || MayBeUsed(injected.MemberName, view, hasTagHelpers)),
            Code(OutputMembers),
            Code(Regex.IsMatch(view.Source.Text, @"\bvoid\s+Write\s*\(\s*[sS]tring\??\s+\w+\s*\)") ? "" : WriteMethod),
            Code("#nullable restore warnings"),
        ];
        Insert(type, 0, first);
        Insert(space, space.Children.IndexOf(type),
        [
            Code($"[{Services}.ProtectedView]"),
            Metadata(ViewMetadata.Checksum, view.Checksum()),
            Metadata(ViewMetadata.CssScope, view.CssScope),
        ]);
    }

    public static CSharpCodeIntermediateNode Code(string code) =>
        new() { Children = { new IntermediateToken { Kind = TokenKind.CSharp, Content = code } } };

    private static RazorCompiledItemMetadataAttributeIntermediateNode Metadata(string key, string value) =>
        new() { Key = key, Value = value };

    private static bool IsGenerated(IntermediateNode member) => member switch
    {
        CSharpCodeIntermediateNode => member.Source is null,
        TemplateIntermediateNode or SectionIntermediateNode => false,
        _ => member is FieldDeclarationIntermediateNode or ExtensionIntermediateNode,
    };

    /// <summary>
    /// MVC resolves each of its default helpers for every instance of a view, which is most of the cost of a small
    /// partial.
    /// </summary>
    private static bool MayBeUsed(string member, ViewSource view, bool hasTagHelpers) => member switch
    {
        "ModelExpressionProvider" when hasTagHelpers => true,
        "Html" or "Json" or "Component" or "Url" or "ModelExpressionProvider" =>
            view.Imports.Append(view.Source).Any(file =>
                // Other code can only reach the member through one of the last three.
                file.Text.Contains(member)
                || file.Text.Contains("this")
                || file.Text.Contains("@inherits")
                || file.Text.Contains("@implements")),
        _ => true,
    };

    private static void Insert(IntermediateNode parent, int index, IEnumerable<IntermediateNode> nodes)
    {
        foreach (var node in nodes)
        {
            parent.Children.Insert(index++, node);
        }
    }
}
