using System.Text;
using ViewEngine.Escaping;

namespace ViewEngine.Media;

/// <summary>
/// Writes HTML or XML by hand in any charset. A character that the charset lacks becomes a reference, and a surrogate
/// pair becomes one even when it is split across writes. A character that XML forbids is a
/// <see cref="FormatException"/>.
/// </summary>
public sealed class MarkupWriter
{
    private static readonly Alphabet Characters = new("markup", XmlEncoders.IsCharacter);

    private readonly TextWriter _output;
    private readonly OutputCharset _charset;
    private char? _highSurrogate;

    /// <summary>
    /// Writes in the charset of <paramref name="output"/>. If that only takes characters, as a string does, UTF-8 is
    /// assumed.
    /// </summary>
    public MarkupWriter(TextWriter output)
        : this(output, CharsetOf(output) ?? Encoding.UTF8) => IsCharsetKnown = CharsetOf(output) is not null;

    /// <summary>Writes only what <paramref name="charset"/> has.</summary>
    public MarkupWriter(TextWriter output, Encoding charset)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(charset);
        (_output, _charset) = (output, OutputCharset.Of(charset));
        (Charset, IsCharsetKnown) = (charset, true);
        (Escaped, Unescaped) = (new View(this, escapes: true), new View(this, escapes: false));
    }

    /// <summary>The charset that it writes for.</summary>
    public Encoding Charset { get; }

    /// <summary>Whether the caller or the destination named <see cref="Charset"/>. If not, it was assumed.</summary>
    public bool IsCharsetKnown { get; }

    /// <summary>Takes text, which reads back as it was written.</summary>
    public TextWriter Escaped { get; }

    /// <summary>
    /// Takes markup, which is written as it is. A character that the charset lacks is an error here, since a name has
    /// no references.
    /// </summary>
    public TextWriter Unescaped { get; }

    /// <summary>
    /// The quote of the attribute value that <see cref="Escaped"/> writes into, <c>"</c> or <c>'</c>; or null in
    /// element text.
    /// </summary>
    public char? AttributeQuote
    {
        get;
        set => field = value is null or '"' or '\''
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "An attribute's quote is \" or '.");
    }

    private ContentEncoder TextEncoder => AttributeQuote is null ? XmlEncoders.Text : XmlEncoders.Attribute;

    /// <summary>
    /// Checks that no half of a surrogate pair is left, and flushes the destination, which stays open.
    /// </summary>
    public void Complete()
    {
        _output.Flush();
        if (_highSurrogate is { } lone)
        {
            _highSurrogate = null;
            throw UnwritableException.For(lone, "markup");
        }
    }

    private static Encoding? CharsetOf(TextWriter? output) =>
        output is StringWriter { Encoding: UnicodeEncoding } ? null : output?.Encoding;

    private void Write(ReadOnlySpan<char> text, bool escapes)
    {
        if (text.IsEmpty)
        {
            return;
        }

        text = _highSurrogate is { } high ? string.Concat([high], text) : text;
        _highSurrogate = null;
        bool endsInHalfPair = char.IsHighSurrogate(text[^1]);
        var whole = endsInHalfPair ? text[..^1] : text;
        Characters.Validate(whole);
        var encoded = new TextBuffer();
        (escapes ? TextEncoder : PlainTextEncoders.Text).Encode(whole, encoded);
        WriteInCharset(encoded.Text, escapes);
        _highSurrogate = endsInHalfPair ? text[^1] : null;
    }

    private void WriteInCharset(ReadOnlySpan<char> text, bool escapes)
    {
        while (text.IndexOfAnyExceptInRange('\0', '\x7F') is >= 0 and var index)
        {
            Rune.DecodeFromUtf16(text[index..], out var rune, out int length);
            _output.Write(text[..index]);
            if (_charset.Has(rune))
            {
                _output.Write(text.Slice(index, length));
            }
            else if (escapes)
            {
                _output.Write(CharacterForm.XmlReference.Spell(rune));
            }
            else
            {
                throw UnwritableException.For(rune.Value, $"unescaped markup in {_charset.Name}");
            }

            text = text[(index + length)..];
        }

        _output.Write(text);
    }

    private sealed class View(MarkupWriter owner, bool escapes) : SpanWriter(owner._output)
    {
        public override Encoding Encoding => owner.Charset;

        protected override void Take(ReadOnlySpan<char> text) => owner.Write(text, escapes);
    }
}
