using Microsoft.AspNetCore.Razor.Runtime.TagHelpers;
using Microsoft.AspNetCore.Razor.TagHelpers;
using ViewEngine.AspNetCore.Views;

namespace ViewEngine.AspNetCore.CompilerServices;

public sealed partial class ViewOutput
{
    /// <summary>
    /// Whether values in element text are to be spelt as MVC's encoder spells them, for a tag helper that compares
    /// them.
    /// </summary>
    public bool UsesPageEncoder { get; set; }

    /// <summary>Starts to collect the value of an attribute for a tag helper.</summary>
    /// <returns>The writer to go back to.</returns>
    public TextWriter BeginAttribute()
    {
        // The value will end up in the outer buffer, as a string that cannot carry the mark.
        var outer = MarkValues();
        page.ViewContext.Writer = AttributeWriter.Rent();
        (_lastText, _chunks) = ("\"", null);
        return outer;
    }

    /// <summary>Ends what <see cref="BeginAttribute"/> began, and returns the value as HTML.</summary>
    public string EndAttribute(TextWriter outer)
    {
        var attribute = (AttributeWriter)page.ViewContext.Writer;
        page.ViewContext.Writer = outer;
        _chunks = _usesChunks && outer is not AttributeWriter ? _workspace?.Chunks : null;
        return attribute.Return();
    }

    /// <summary>Gives a tag helper's element the request's Content-Security-Policy nonce, if it has one.</summary>
    public void Nonce(TagHelperExecutionContext element)
    {
        if (Policy.NonceFor(page.ViewContext.HttpContext) is { } nonce)
        {
            element.AddHtmlAttribute("nonce", nonce, HtmlAttributeValueStyle.DoubleQuotes);
        }
    }
}
