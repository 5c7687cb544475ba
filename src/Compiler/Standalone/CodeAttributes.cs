using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Compiler.Standalone;

/// <summary>
/// For a view that is inspected without its tag helpers. Where a tag helper's property is no string, the attribute's
/// whole value is C#: <c>model="@(1, "a")"</c> is a tuple, and <c>model="@new Row()"</c> is not the value <c>new</c>
/// and some text. Any element may have a tag helper, so a value that is right only as C# is read as that.
/// </summary>
internal static class CodeAttributes
{
    /// <summary>Makes one expression of the parts of each such value.</summary>
    public static void Join(DocumentIntermediateNode document, TemplateSource template)
    {
        foreach (var attribute in document.FindDescendantNodes<HtmlAttributeIntermediateNode>())
        {
            if (attribute.Children.Any(IsBrokenValue) && WholeValue(attribute, template) is { } code)
            {
                attribute.Children.Clear();
                attribute.Children.Add(
                    new CSharpExpressionAttributeValueIntermediateNode { Source = code.Source, Children = { code } });
            }
        }
    }

    private static bool IsBrokenValue(IntermediateNode part) =>
        part is CSharpExpressionAttributeValueIntermediateNode
        && part.Children.All(child => child is IntermediateToken)
        && !IsExpression(string.Concat(part.Children.Cast<IntermediateToken>().Select(token => token.Content)));

    private static IntermediateToken? WholeValue(HtmlAttributeIntermediateNode attribute, TemplateSource template)
    {
        if (attribute.Source is not { } whole || attribute.Children[0].Source is not { } first)
        {
            return null;
        }

        int end = whole.AbsoluteIndex + whole.Length - attribute.Suffix.Length;
        string value = template.Text[first.AbsoluteIndex..end];

        // Razor drops the first '@'. A space keeps the columns of what follows.
        string trimmed = value.TrimStart();
        string code = trimmed is ['@', .. var rest] ? rest.PadLeft(value.Length) : value;
        var span = new SourceSpan(
            first.FilePath,
            first.AbsoluteIndex,
            first.LineIndex,
            first.CharacterIndex,
            code.Length);
        return IsExpression(code) ? new() { Kind = TokenKind.CSharp, Content = code, Source = span } : null;
    }

    private static bool IsExpression(string code) => !SyntaxFactory.ParseExpression(code).ContainsDiagnostics;
}
