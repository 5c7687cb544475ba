using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Turns content in one language into text that means the same inside another. Derive from it to add your own.</summary>
/// <param name="name">The name that states and messages show.</param>
/// <param name="content">The language that goes in.</param>
/// <param name="container">The language that comes out.</param>
public abstract class ContentEncoder(string name, ContentLanguage content, ContentLanguage container)
{
    /// <summary>The name that states and messages show.</summary>
    public string Name { get; } = name;

    /// <summary>The language that goes in.</summary>
    public ContentLanguage Content { get; } = content;

    /// <summary>The language that comes out.</summary>
    public ContentLanguage Container { get; } = container;

    /// <summary>What it does to a value, if each character is decided alone. Tables of nested encoders merge into one pass.</summary>
    internal virtual EscapeTable? Table => null;

    /// <summary>The kind of place that this encoder serves, which decides what trusted content does there.</summary>
    internal virtual Place Place => Place.Literal;

    /// <summary>Encodes a whole text.</summary>
    public abstract void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output);

    /// <summary>Encodes a whole text into a string, which has no state.</summary>
    public string Encode(string text)
    {
        var output = new TextBuffer();
        Encode(text, output);
        return output.ToString();
    }

    /// <summary>The encoder that a chunk in <paramref name="state"/> needs for this one's place: this, a lighter one, or none.</summary>
    public virtual ContentEncoder? ChooseFor(EncodingState state) => state.Last == this && Content == ContentLanguage.Text ? null : this;

    /// <summary>How many characters at the end of <paramref name="text"/> cannot be encoded without seeing what follows.</summary>
    public virtual int CountUnfinished(ReadOnlySpan<char> text) => text is [.., var last] && char.IsHighSurrogate(last) ? 1 : 0;

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Writes trusted source, changing only what would close the place it stands in.</summary>
    internal virtual void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) => output.Write(source);
}
