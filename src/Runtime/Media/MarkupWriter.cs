using System.Text;
using ViewEngine.Charsets;
using ViewEngine.Escaping;

namespace ViewEngine.Media;

/// <summary>
/// Writes HTML or XML by hand in any charset. A character that the charset lacks becomes a reference, and a surrogate
/// pair becomes one even when it is split across writes. A character that XML forbids is a <see cref="FormatException"/>.
/// </summary>
public sealed class MarkupWriter
{
    private readonly TextWriter _output;
    private readonly Charset _charset;
    private char? _highSurrogate;

    /// <summary>Writes in the charset of <paramref name="output"/>. If that only holds characters, as a string does, UTF-8 is assumed.</summary>
    public MarkupWriter(TextWriter output)
        : this(output, CharsetOf(output) ?? Encoding.UTF8) => IsCharsetKnown = CharsetOf(output) is not null;

    /// <summary>Writes only what <paramref name="charset"/> has.</summary>
    public MarkupWriter(TextWriter output, Encoding charset)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(charset);
        (_output, _charset) = (output, Charsets.Charset.Of(charset));
        (Charset, IsCharsetKnown) = (charset, true);
        (Escaped, Unescaped) = (new View(this, escapes: true), new View(this, escapes: false));
    }

    /// <summary>The charset that it writes for.</summary>
    public Encoding Charset { get; }

    /// <summary>Whether the caller or the destination named <see cref="Charset"/>. If not, it was assumed.</summary>
    public bool IsCharsetKnown { get; }

    /// <summary>Takes text, which reads back as it was written.</summary>
    public TextWriter Escaped { get; }

    /// <summary>Takes markup, which is written as it is. A character that the charset lacks is an error here, since a name has no references.</summary>
    public TextWriter Unescaped { get; }

    /// <summary>The quote of the attribute value that <see cref="Escaped"/> writes into, <c>"</c> or <c>'</c>; or null in element text.</summary>
    public char? AttributeQuote
    {
        get;
        set => field = value is null or '"' or '\'' ? value : throw new ArgumentOutOfRangeException(nameof(value), "An attribute's quote is \" or '.");
    }

    /// <summary>Checks that no half of a surrogate pair is left, and flushes the destination, which stays open.</summary>
    public void Complete()
    {
        _output.Flush();
        if (_highSurrogate is { } lone)
        {
            _highSurrogate = null;
            throw UnwritableException.For(lone, "markup");
        }
    }

    private static Encoding? CharsetOf(TextWriter? output) => output is StringWriter { Encoding: UnicodeEncoding } ? null : output?.Encoding;

    private void Write(ReadOnlySpan<char> text, bool escapes)
    {
        if (text.IsEmpty)
        {
            return;
        }

        text = _highSurrogate is { } high ? string.Concat([high], text) : text;
        _highSurrogate = null;
        int whole = text.Length - (char.IsHighSurrogate(text[^1]) ? 1 : 0);
        UnwritableException.ThrowUnlessHeld(text[..whole], XmlEncoders.Holds, "markup");
        var encoded = new TextBuffer();
        (!escapes ? KindEncoders.PlainText : AttributeQuote is null ? XmlEncoders.Text : XmlEncoders.Attribute).Encode(text[..whole], encoded);
        var rest = encoded.Text;
        while (rest.IndexOfAnyExceptInRange('\0', '\x7F') is >= 0 and var index)
        {
            Rune.DecodeFromUtf16(rest[index..], out var rune, out int length);
            _output.Write(rest[..index]);
            _output.Write(_charset.Has(rune) ? rest.Slice(index, length)
                : escapes ? CharsetForms.Spell(rune, CharacterForm.XmlReference)
                : throw UnwritableException.For(rune.Value, $"unescaped markup in {_charset.Name}"));
            rest = rest[(index + length)..];
        }

        _output.Write(rest);
        _highSurrogate = whole < text.Length ? text[^1] : null;
    }

    private sealed class View(MarkupWriter owner, bool escapes) : SpanWriter(owner._output)
    {
        public override Encoding Encoding => owner.Charset;

        protected override void Take(ReadOnlySpan<char> text) => owner.Write(text, escapes);
    }
}
