namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>A Content-Security-Policy nonce belongs last in the page's own script and style start tags.</summary>
internal static class Nonces
{
    public static bool BelongsBefore(Context context, char character) => (context, character) switch
    {
        (HtmlNoScript inside, _) => BelongsBefore(inside.Inner, character),
        (HtmlTag { Part: not (TagPart.BeforeValue or TagPart.SelfClosing) } tag, '>' or '/') =>
            Lacks(tag.Tag, tag.Attribute),
        (HtmlAttributeValue { Quote: HtmlAttributeValue.NoQuote } value, '>') => Lacks(value.Tag, value.Attribute),
        _ => false,
    };

    private static bool Lacks(Tag tag, string attribute) =>
        tag is { IsEnd: false, HasNonce: false, Name: "script" or "style" } && attribute != "nonce";
}
