namespace ViewEngine.Escaping;

/// <summary>How whole content of one language stands in another. JavaScript in HTML gets a script element.</summary>
/// <param name="Content">The language that goes in.</param>
/// <param name="Container">The language that comes out.</param>
/// <param name="Prefix">What opens the content.</param>
/// <param name="Body">The encoder, or null if none is needed.</param>
/// <param name="Suffix">What closes it.</param>
internal sealed record Embedding(
    ContentLanguage Content,
    ContentLanguage Container,
    string Prefix,
    ContentEncoder? Body,
    string Suffix)
{
    private readonly Alphabet? _contentAlphabet = MediaMatrix.AlphabetOf(Content);
    private readonly Alphabet? _containerAlphabet = MediaMatrix.AlphabetOf(Container);

    // The encoders of HTML and CSS would replace NUL and lone surrogates, as the browser does.
    // Here nothing may be lost.
    private readonly Alphabet? _bodyAlphabet =
        Body is { IsStrict: false } && Body.Container != ContentLanguage.JavaScript
            ? Alphabet.WithoutNul(Container.Name)
            : null;

    /// <summary>Encodes all of the content, with prefix and suffix.</summary>
    /// <exception cref="UnwritableException">One of the two languages does not accept a character.</exception>
    public string Encode(string content) => string.Concat(Prefix, EncodePiece(content, new()), Suffix);

    /// <summary>Encodes a piece of the content.</summary>
    /// <param name="text">The piece.</param>
    /// <param name="scratch">Where the result is kept, if it differs from the piece.</param>
    /// <exception cref="UnwritableException">One of the two languages does not accept a character.</exception>
    public ReadOnlySpan<char> EncodePiece(ReadOnlySpan<char> text, TextBuffer scratch)
    {
        _contentAlphabet?.Validate(text);
        if (Body is not null)
        {
            _bodyAlphabet?.Validate(text);
            Body.Encode(text, scratch.Clear());
            text = scratch.Text;
        }

        _containerAlphabet?.Validate(text);
        return text;
    }
}
