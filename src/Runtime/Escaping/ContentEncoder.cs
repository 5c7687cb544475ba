using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// Turns content in one language into text that means the same inside another. Derive from it to add your own.
/// </summary>
/// <param name="name">The name that states and messages show.</param>
/// <param name="content">The language that goes in.</param>
/// <param name="container">The language that comes out.</param>
public abstract class ContentEncoder(string name, ContentLanguage content, ContentLanguage container)
{
    /// <summary>Makes one of the encoders that compiled templates name. It takes text.</summary>
    private protected ContentEncoder(EncoderReference reference, ContentLanguage container, Place place)
        : this(reference.ToString(), ContentLanguage.Text, container)
    {
        Id = reference.Id;
        Place = place;
    }

    /// <summary>The name that states and messages show.</summary>
    public string Name { get; } = name;

    /// <summary>The language that goes in.</summary>
    public ContentLanguage Content { get; } = content;

    /// <summary>The language that comes out.</summary>
    public ContentLanguage Container { get; } = container;

    /// <summary>Null for an encoder that takes source and not text, and for the application's own.</summary>
    internal EncoderId? Id { get; }

    /// <summary>Where a value stands when this is its innermost encoder.</summary>
    internal Place Place { get; } = Place.Nowhere;

    /// <summary>
    /// What it does, if each character is decided alone. Tables of nested encoders merge into one pass.
    /// </summary>
    internal virtual EscapeTable? Table => null;

    /// <summary>For a place that has no escapes, the check that a value must pass instead.</summary>
    internal virtual ValueCheck? Check => null;

    /// <summary>For a URL or a name, the part of the encoder that judges all its pieces together.</summary>
    internal virtual AssembledEncoder? Assembler => null;

    /// <summary>Whether it throws for a character that it cannot write, where other encoders write U+FFFD.</summary>
    internal virtual bool IsStrict => false;

    /// <summary>Encodes a whole text.</summary>
    public abstract void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output);

    /// <summary>Encodes a whole text into a string, which has no state.</summary>
    public string Encode(string text)
    {
        var output = new TextBuffer();
        Encode(text, output);
        return output.ToString();
    }

    /// <summary>
    /// The encoder that a chunk in <paramref name="state"/> needs for this one's place: this, a lighter one, or none.
    /// </summary>
    public virtual ContentEncoder? ChooseFor(EncodingState state) =>
        state.Last == this && Content == ContentLanguage.Text ? null : this;

    /// <summary>
    /// How many characters at the end of <paramref name="text"/> cannot be encoded without seeing what follows.
    /// </summary>
    public virtual int CountUnfinished(ReadOnlySpan<char> text) =>
        text is [.., var last] && char.IsHighSurrogate(last) ? 1 : 0;

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>
    /// Writes trusted source, and changes only what would close the place. In an attribute, <c>"&amp;amp;</c> becomes
    /// <c>&amp;quot;&amp;amp;</c>.
    /// </summary>
    internal virtual void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) => output.Write(source);

    /// <summary>
    /// For a place that has another language inside it, what that language gets of trusted source: in a handler,
    /// <c>&amp;#39;</c> gives <c>'</c>. Null if it gets the source itself, once that is guarded.
    /// </summary>
    internal Func<string, Reading>? ReadSource { get; init; }

    /// <summary>Writes buffered content for this encoder's place, each chunk as its state requires.</summary>
    internal virtual void EncodeChunks(ChunkBuffer content, ChunkBuffer output) => output.Append(content, this);

    /// <summary>The language's own literal for a value, such as <c>NULL</c> in SQL, or null if it has none.</summary>
    internal virtual string? LiteralFor(object? value) => null;
}
