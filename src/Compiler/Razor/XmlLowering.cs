using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// XML has no boolean attributes, so <c>open="@false"</c> gives <c>open="false"</c>. Only null leaves an attribute out.
/// </summary>
internal sealed class XmlLowering(Func<string, string> restore) : OutputLowering(restore)
{
    protected override void AddConditionalAttribute(HtmlAttributeIntermediateNode attribute, string local, Action write)
    {
        AddCode($"if ((object){local} is not null) {{");
        AddAround(attribute, write);
        AddCode("}");
    }
}
