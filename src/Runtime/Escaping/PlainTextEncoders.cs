using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The encoder of text templates, which only refuses half a surrogate pair.</summary>
internal static class PlainTextEncoders
{
    public static readonly ContentEncoder Text = new StrictEncoder(
        EncoderId.PlainText,
        ContentLanguage.Text,
        Place.PlainText,
        Alphabet.All("text"),
        TextTransforms.Unchanged);

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id == EncoderId.PlainText ? Text : null;
}
