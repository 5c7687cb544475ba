using System.Diagnostics.CodeAnalysis;
using ViewEngine.Escaping;

namespace ViewEngine.Media;

/// <summary>
/// Puts whole content of one language into another: a prefix, the encoded content, and a suffix. It keeps no state, and
/// serves any number of threads.
/// </summary>
public sealed class MediaEncoder
{
    private static readonly EncodingContext NoContext = new();

    private readonly Embedding _embedding;

    private MediaEncoder(Embedding embedding) => _embedding = embedding;

    /// <summary>The language that goes in.</summary>
    public ContentLanguage Content => _embedding.Content;

    /// <summary>The language that comes out.</summary>
    public ContentLanguage Container => _embedding.Container;

    /// <summary>What is written before the content, such as <c>&lt;script&gt;</c> or a quote.</summary>
    public string Prefix => _embedding.Prefix;

    /// <summary>What is written after the content.</summary>
    public string Suffix => _embedding.Suffix;

    /// <summary>False if the content can stand in the container as it is. The encoder then only validates.</summary>
    public bool IsNeeded => _embedding.Body is not null;

    /// <summary>The encoder for a pair.</summary>
    /// <exception cref="NotSupportedException">The pair has no clear meaning.</exception>
    public static MediaEncoder Get(ContentLanguage content, ContentLanguage container) =>
        TryGet(content, container, out var encoder)
            ? encoder
            : throw new NotSupportedException(
                $"{content} content cannot be written into {container}. "
                + $"To show its source, ask for text in {container}.");

    /// <summary>Finds the encoder for a pair, if that has a clear meaning.</summary>
    public static bool TryGet(
        ContentLanguage content,
        ContentLanguage container,
        [NotNullWhen(true)] out MediaEncoder? encoder)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentNullException.ThrowIfNull(container);
        encoder = MediaMatrix.Find(content, container) is { } embedding ? new(embedding) : null;
        return encoder is not null;
    }

    /// <summary>
    /// Writes the prefix, and returns a writer for the content. Disposing of that writes the suffix, and leaves
    /// <paramref name="output"/> open.
    /// </summary>
    /// <remarks>To nest encoders, open the inner one on the writer of the outer one.</remarks>
    public TextWriter Open(TextWriter output) => Open(output, NoContext);

    /// <inheritdoc cref="Open(TextWriter)" />
    public TextWriter Open(TextWriter output, EncodingContext context)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(context);
        output.Write(Prefix);
        return new MediaWriter(_embedding, output, context);
    }

    /// <summary>Encodes whole content, with prefix and suffix.</summary>
    /// <exception cref="FormatException">
    /// A character is not valid in the content, or the container cannot express it.
    /// </exception>
    public string Encode(string content) => Encode(content, NoContext);

    /// <inheritdoc cref="Encode(string)" />
    public string Encode(string content, EncodingContext context)
    {
        ArgumentNullException.ThrowIfNull(content);
        var output = new StringWriter(System.Globalization.CultureInfo.InvariantCulture);
        using (var writer = Open(output, context))
        {
            writer.Write(content);
        }

        return output.ToString();
    }

    /// <summary>The pair, such as <c>JavaScript in HTML</c>.</summary>
    public override string ToString() => $"{Content} in {Container}";
}
