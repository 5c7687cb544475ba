using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace ViewEngine.Compiler.Razor;

/// <summary>XML has no boolean attributes: <c>true</c> and <c>false</c> are written out, and only null leaves an attribute out.</summary>
internal sealed class XmlLowering(Func<string, string> restore) : OutputLowering(restore)
{
    protected override void Add(IntermediateNode node)
    {
        if (node is not HtmlAttributeIntermediateNode { Children: [CSharpExpressionAttributeValueIntermediateNode { Prefix: null or "" } value] } attribute
            || PositionOf(value) is not { } position
            || value.Children.OfType<IntermediateToken>().Any(token => token.Content.Contains("RenderSection")))
        {
            base.Add(node);
            return;
        }

        var (local, write) = KeepValue(value, position);
        AddCode($"if ((object){local} is not null) {{");
        AddText(attribute.Prefix, attribute.Source);
        write();
        AddText(attribute.Suffix, null);
        AddCode("}");
    }
}
