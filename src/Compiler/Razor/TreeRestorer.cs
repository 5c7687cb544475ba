using System.Globalization;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Razor;

/// <summary>Puts the author's text and locations into a tree that Razor made of a <see cref="ShownText"/>.</summary>
internal sealed class TreeRestorer(TemplateSource template, ShownText shown, StandIns standIns)
{
    private static readonly RazorDiagnosticDescriptor CodeAmongAttributes = new(
        "RZ1031",
        () => "The tag helper '{0}' cannot have C# among its attributes. Put the code in an attribute's value.",
        RazorDiagnosticSeverity.Error);

    private readonly Lazy<TextLineCollection> _lines = new(() => SourceText.From(template.Text).Lines);

    public void Restore(DocumentIntermediateNode document)
    {
        var pending = new Stack<IntermediateNode>([document]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (node is TagHelperIntermediateNode tagHelper)
            {
                RefuseCarriedCode(tagHelper);
                RemoveStraySlashes(tagHelper);
            }

            RestoreText(node);
            RestoreLocations(node);
            foreach (var child in node.Children)
            {
                pending.Push(child);
            }
        }
    }

    // The SDK refuses it too. Razor 6 saw only an attribute.
    private void RefuseCarriedCode(TagHelperIntermediateNode tagHelper)
    {
        var attributes = tagHelper.Children.OfType<TagHelperHtmlAttributeIntermediateNode>();
        if (attributes.Any(attribute => attribute.AttributeName == standIns.CarrierName))
        {
            var span = tagHelper.Source ?? SourceSpan.Undefined;
            tagHelper.Diagnostics.Add(RazorDiagnostic.Create(CodeAmongAttributes, span, tagHelper.TagName));
        }
    }

    private void RemoveStraySlashes(TagHelperIntermediateNode tagHelper)
    {
        foreach (var attribute in tagHelper.Children.OfType<TagHelperHtmlAttributeIntermediateNode>().ToList())
        {
            if (standIns.Restore(attribute.AttributeName) == "/")
            {
                tagHelper.Children.Remove(attribute);
            }
        }
    }

    private void RestoreText(IntermediateNode node)
    {
        switch (node)
        {
            case IntermediateToken { Content: not null } token:
                token.Content = standIns.Restore(token.Content);
                break;
            case DirectiveTokenIntermediateNode argument:
                argument.Content = standIns.Restore(argument.Content);
                break;
            case UsingDirectiveIntermediateNode import:
                import.Content = standIns.Restore(import.Content);
                break;
            case HtmlAttributeIntermediateNode attribute:
                attribute.AttributeName = standIns.Restore(attribute.AttributeName);
                attribute.Prefix = standIns.Restore(attribute.Prefix);
                break;
            case TagHelperHtmlAttributeIntermediateNode attribute:
                attribute.AttributeName = standIns.Restore(attribute.AttributeName);
                break;
        }
    }

    private void RestoreLocations(IntermediateNode node)
    {
        if (!shown.HasMoved)
        {
            return;
        }

        if (node.Source is { } span)
        {
            node.Source = InTemplate(span);
        }

        for (int index = 0; node.HasDiagnostics && index < node.Diagnostics.Count; index++)
        {
            var diagnostic = node.Diagnostics[index];
            var descriptor = new RazorDiagnosticDescriptor(diagnostic.Id, () => "{0}", diagnostic.Severity);
            string message = standIns.Restore(diagnostic.GetMessage(CultureInfo.InvariantCulture));
            node.Diagnostics[index] = RazorDiagnostic.Create(descriptor, InTemplate(diagnostic.Span), message);
        }
    }

    private SourceSpan InTemplate(SourceSpan span)
    {
        bool isInTemplate = span.FilePath == template.Path && span.AbsoluteIndex >= 0;
        if (!isInTemplate)
        {
            return span;
        }

        int start = shown.ToTemplate(span.AbsoluteIndex);
        int end = shown.ToTemplate(span.AbsoluteIndex + span.Length);
        var first = _lines.Value.GetLinePosition(start);
        var last = _lines.Value.GetLinePosition(end);
        return new(
            span.FilePath,
            start,
            first.Line,
            first.Character,
            length: end - start,
            lineCount: last.Line - first.Line,
            endCharacterIndex: last.Character);
    }
}
