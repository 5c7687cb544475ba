using System.Net;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

/// <summary>Finished text, and what its type says about it.</summary>
internal readonly record struct Content(ValueKind Kind, string Text)
{
    /// <summary>What the helper that wrote it encoded, if its URLs are yet to be judged.</summary>
    public EncodedPieces? Pieces { get; init; }

    /// <summary>Whether it is HTML with encoded data somewhere in it.</summary>
    public bool ContainsValues =>
        Kind is ValueKind.HtmlWithValues or ValueKind.HelperText or ValueKind.HelperHtmlWithText or ValueKind.Localized;

    /// <summary>
    /// Whether it passes for markup but reads like an encoder's output. MVC's template for a nested object encodes the
    /// object's text itself, and returns an <c>HtmlString</c>.
    /// </summary>
    public bool MayBeEncodedText =>
        Kind is ValueKind.Raw or ValueKind.HelperHtml
        && !Text.AsSpan().ContainsAny('<', '"', '\'')
        && !EncodedPieces.IsScalar(Text);

    /// <summary>What it counts as in a template that is not HTML.</summary>
    public Content OutsideHtml() => Kind switch
    {
        ValueKind.Localized => new(ValueKind.Text, WebUtility.HtmlDecode(Text)),
        ValueKind.HtmlWithValues => new(ValueKind.OtherLanguage, Text),
        ValueKind.HelperHtml or ValueKind.HelperText or ValueKind.HelperHtmlWithText =>
            new(ValueKind.HelperInOtherLanguage, Text),
        _ => this,
    };

    public ChunkBuffer ToHtmlChunks()
    {
        var chunks = new ChunkBuffer();
        chunks.AppendEncoded(Text, EncodingState.AuthoredHtml);
        if (ContainsValues)
        {
            // It is not known where the values are, only that there are some.
            chunks.AppendEncoded("", EncodingState.Value);
        }

        chunks.Flush();
        return chunks;
    }
}
