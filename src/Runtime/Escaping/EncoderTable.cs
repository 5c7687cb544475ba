using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Finds the encoders that compiled templates name.</summary>
internal static class EncoderTable
{
    public static readonly ContentEncoder Nowhere = new CheckedEncoder(
        EncoderId.Nowhere,
        ContentLanguage.Html,
        Place.Nowhere,
        value => value.IsEmpty ? null : "nothing can be written here; move the call to element text",
        replacement: "");

    /// <exception cref="NotSupportedException">A later compiler wrote the name.</exception>
    public static ContentEncoder Find(string name) => Get(EncoderReference.Parse(name));

    /// <remarks>Each language answers with a switch, so only those that a template uses build their tables.</remarks>
    public static ContentEncoder Get(EncoderReference reference)
    {
        if (reference.Id == EncoderId.Nowhere)
        {
            return Nowhere;
        }

        foreach (var language in OutputLanguages.All)
        {
            if (language.FindEncoder(reference) is { } encoder)
            {
                return encoder;
            }
        }

        throw new InvalidOperationException($"No output language has the encoder '{reference}'.");
    }
}
