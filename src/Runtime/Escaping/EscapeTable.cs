using System.Buffers;
using System.Runtime.Intrinsics;
using System.Text;

namespace ViewEngine.Escaping;

/// <summary>What an encoder does beyond ASCII.</summary>
internal enum NonAscii
{
    /// <summary>Stays literal; a lone surrogate becomes U+FFFD.</summary>
    Kept,

    /// <summary>Stays literal, but for line separators and lone surrogates, which get a <c>\u</c> escape.</summary>
    ScriptEscaped,

    /// <summary>As <see cref="Kept"/>, but for line separators, which get an entity.</summary>
    SeparatorsAsEntities,

    PercentEncoded,

    /// <summary>Stays as it is, for the next table to decide.</summary>
    Unchanged,
}

/// <summary>An encoding in which each character is decided alone.</summary>
internal sealed class EscapeTable
{
    [ThreadStatic]
    private static Stack<TextBuffer>? _spareBuffers;

    private readonly string?[] _ascii = new string?[128];
    private readonly NonAscii _nonAscii;
    private readonly EscapeTable? _inner;
    private readonly EscapeTable? _outer;
    private readonly PackedEscapes _packed;

    /// <param name="escape">Gives an ASCII character's escape, or null to keep it.</param>
    /// <param name="nonAscii">What happens to the rest.</param>
    public EscapeTable(Func<char, string?> escape, NonAscii nonAscii = NonAscii.Kept)
    {
        _nonAscii = nonAscii;
        KeepsNonAscii = nonAscii != NonAscii.PercentEncoded;
        LongestEscape = nonAscii switch
        {
            NonAscii.PercentEncoded => "%EF%BF%BD".Length,
            NonAscii.SeparatorsAsEntities => "&#8232;".Length,
            _ => "\\u2028".Length,
        };
        Span<byte> bitmap = stackalloc byte[16];
        for (char character = '\0'; character < 128; character++)
        {
            if (escape(character) is { } escaped)
            {
                _ascii[character] = escaped;
                _packed[character] = Pack(Encoding.UTF8.GetBytes(escaped));
                LongestEscape = Math.Max(LongestEscape, Encoding.UTF8.GetByteCount(escaped));
            }
            else
            {
                bitmap[character & 0xF] |= (byte)(1 << (character >> 4));
            }
        }

        KeptBitmap = Vector256.Create(Vector128.Create<byte>(bitmap));
    }

    private EscapeTable(EscapeTable inner, EscapeTable outer)
        : this(character => inner._ascii[character] is { } escaped ? outer.Escape(escaped) : outer._ascii[character])
    {
        (_inner, _outer) = (inner, outer);
        KeepsNonAscii = inner.KeepsNonAscii && outer.KeepsNonAscii;
        foreach (string longest in (ReadOnlySpan<string>)["\u2028", "\uD800", "\uFFFF"])
        {
            LongestEscape = Math.Max(LongestEscape, Encoding.UTF8.GetByteCount(Escape(longest)));
        }
    }

    public static EscapeTable Identity { get; } = new(_ => null);

    /// <summary>
    /// Bit <c>c >> 4</c> of byte <c>c &amp; 15</c> of each half is set for each ASCII character that is kept.
    /// </summary>
    public Vector256<byte> KeptBitmap { get; }

    /// <summary>Whether text beyond ASCII is kept, apart from line separators and lone surrogates.</summary>
    public bool KeepsNonAscii { get; }

    /// <summary>The most bytes that one UTF-16 code unit can become.</summary>
    public int LongestEscape { get; }

    /// <summary>The table that applies this one and then <paramref name="outer"/>.</summary>
    public EscapeTable Then(EscapeTable outer)
    {
        if (outer == Identity)
        {
            return this;
        }

        return this == Identity ? outer : new(this, outer);
    }

    /// <summary>Whether <paramref name="text"/> would come out as it is.</summary>
    public bool Keeps(ReadOnlySpan<char> text) => CountKept(text) == text.Length;

    /// <summary>Whether a code unit comes out as it is, with no look at its neighbours.</summary>
    public bool Keeps(char character) => character < 128
        ? _ascii[character] is null
        : KeepsNonAscii && !char.IsSurrogate(character) && character is not ('\u2028' or '\u2029');

    /// <summary>
    /// An ASCII character's escape as it lies in memory, with its length in the eighth byte, or 0 if it is longer.
    /// </summary>
    public ulong PackedEscapeOf(char character) => _packed[character];

    public static int LengthOf(ulong packed) => (byte)(BitConverter.IsLittleEndian ? packed >> 56 : packed);

    /// <summary>Writes one character, or one surrogate pair, as UTF-8.</summary>
    /// <returns>The number of bytes written.</returns>
    public int EscapeScalar(ReadOnlySpan<char> scalar, Span<byte> destination)
    {
        var output = RentBuffer();
        Escape(scalar, output);
        _spareBuffers!.Push(output);
        return Encoding.UTF8.GetBytes(output.Text, destination);
    }

    /// <returns>The same string, if it needs no escape.</returns>
    public string Escape(string text)
    {
        if (Keeps(text))
        {
            return text;
        }

        var output = RentBuffer();
        Escape(text, output);
        string escaped = output.ToString();
        output.Trim();
        _spareBuffers!.Push(output);
        return escaped;
    }

    public void Escape(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        while (true)
        {
            int kept = CountKept(text);
            output.Write(text[..kept]);
            text = text[kept..];
            if (text.IsEmpty)
            {
                return;
            }

            if (text[0] < 128)
            {
                output.Write(_ascii[text[0]].AsSpan());
                text = text[1..];
            }
            else
            {
                int length = StartsWithPair(text) ? 2 : 1;
                EscapeNonAscii(text[..length], output);
                text = text[length..];
            }
        }
    }

    private static TextBuffer RentBuffer() => (_spareBuffers ??= new()).TryPop(out var spare) ? spare.Clear() : new();

    private static ulong Pack(byte[] escape) => escape.Length < 8
        ? BitConverter.ToUInt64([.. escape, .. new byte[7 - escape.Length], (byte)escape.Length])
        : 0;

    private static bool StartsWithPair(ReadOnlySpan<char> text) =>
        text.Length > 1 && char.IsSurrogatePair(text[0], text[1]);

    private int CountKept(ReadOnlySpan<char> text)
    {
        int index = NarrowVectors.CountKept(text, this);
        while (KeepsNonAscii && StartsWithPair(text[index..]))
        {
            index += 2 + NarrowVectors.CountKept(text[(index + 2)..], this);
        }

        return index;
    }

    private void EscapeNonAscii(ReadOnlySpan<char> scalar, IBufferWriter<char> output)
    {
        if (_inner is not null && _outer is not null)
        {
            var escaped = RentBuffer();
            _inner.Escape(scalar, escaped);
            _outer.Escape(escaped.Text, output);
            _spareBuffers!.Push(escaped);
            return;
        }

        switch (_nonAscii)
        {
            case NonAscii.PercentEncoded:
                Span<byte> bytes = stackalloc byte[4];
                foreach (byte each in bytes[..Encoding.UTF8.GetBytes(scalar, bytes)])
                {
                    output.Write(['%', "0123456789ABCDEF"[each >> 4], "0123456789ABCDEF"[each & 0xF]]);
                }

                break;
            case NonAscii.ScriptEscaped:
                output.Write($"\\u{(int)scalar[0]:X4}".AsSpan());
                break;
            case NonAscii.SeparatorsAsEntities when scalar[0] is '\u2028' or '\u2029':
                output.Write($"&#{(int)scalar[0]};".AsSpan());
                break;
            case NonAscii.Unchanged:
                output.Write(scalar);
                break;
            default:
                output.Write(char.IsSurrogate(scalar[0]) ? "\uFFFD" : scalar);
                break;
        }
    }

    [System.Runtime.CompilerServices.InlineArray(128)]
    private struct PackedEscapes
    {
        private ulong _first;
    }
}
