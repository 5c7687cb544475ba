using System.ComponentModel.DataAnnotations;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace ViewEngine.AspNetCore.Tests.Custom;

public sealed record Markup(string Html)
{
    public override string ToString() => Html;
}

public readonly record struct Money(int Cents);

/// <summary>Writes a type of its own as HTML, as Umbraco's page does.</summary>
public abstract class MarkupPage<TModel> : RazorPage<TModel>
{
    public override void Write(object value)
    {
        if (value is Markup markup)
        {
            WriteLiteral(markup.Html);
        }
        else
        {
            base.Write(value);
        }
    }
}

/// <summary>Shows which method got each value, and as what type.</summary>
public abstract class TracingPage<TModel> : RazorPage<TModel>
{
    public override void Write(object value)
    {
        WriteLiteral($"[{value?.GetType().Name}]");
        base.Write(value);
    }

    public override void Write(string value) => base.Write($"({value})");
}

public abstract class MoneyPage<TModel> : RazorPage<TModel>
{
    protected void Write(Money money) => WriteLiteral($"<data>{money.Cents} ct</data>");
}

public abstract class LiteralPage<TModel> : RazorPage<TModel>
{
    public override void WriteLiteral(string value) => base.WriteLiteral(value?.Replace("SITE", "shop", StringComparison.Ordinal));
}

public abstract class PlainPage<TModel> : RazorPage<TModel>;

/// <summary>Fetches its body with an encoder of its own.</summary>
public sealed class ShoutTagHelper : TagHelper
{
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var encoder = new ShoutingEncoder();
        output.Content.SetHtmlContent((await output.GetChildContentAsync(encoder)).GetContent(encoder));
    }

    private sealed class ShoutingEncoder : HtmlEncoder
    {
        public override int MaxOutputCharactersPerInputCharacter => Default.MaxOutputCharactersPerInputCharacter;

        public override string Encode(string value) => Default.Encode(value.ToUpperInvariant());

        public override void Encode(TextWriter output, string value, int startIndex, int characterCount) =>
            output.Write(Encode(value.Substring(startIndex, characterCount)));

        public override bool WillEncode(int unicodeScalar) => Default.WillEncode(unicodeScalar);

        public override unsafe int FindFirstCharacterToEncode(char* text, int textLength) => Default.FindFirstCharacterToEncode(text, textLength);

        public override unsafe bool TryEncodeUnicodeScalar(int unicodeScalar, char* buffer, int bufferLength, out int numberOfCharactersWritten) =>
            Default.TryEncodeUnicodeScalar(unicodeScalar, buffer, bufferLength, out numberOfCharactersWritten);
    }
}

public sealed class Profile(string value)
{
    [Url]
    public string Site => value;

    [EmailAddress]
    public string Mail => value;
}

public static class Tags
{
    public static TagBuilder Of(string element, string attribute, string value) => new(element) { Attributes = { [attribute] = value } };

    public static TagBuilder Link(string url) => Of("a", "href", url);

    public static TagBuilder With(this TagBuilder tag, string attribute, string value)
    {
        tag.Attributes[attribute] = value;
        return tag;
    }

    public static TagBuilder Around(IHtmlContent content)
    {
        var tag = new TagBuilder("p");
        tag.InnerHtml.AppendHtml(content);
        return tag;
    }
}
