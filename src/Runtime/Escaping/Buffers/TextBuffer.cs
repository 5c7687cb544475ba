using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Scratch space for characters that is cleared and used again.</summary>
internal sealed class TextBuffer : IBufferWriter<char>
{
    private const int LargestKept = 32 * 1024;

    private char[] _characters = [];

    public int Length { get; private set; }

    public ReadOnlySpan<char> Text => _characters.AsSpan(0, Length);

    public TextBuffer Clear()
    {
        Length = 0;
        return this;
    }

    /// <summary>Clears it and lets go of memory that one large value claimed.</summary>
    public void Trim()
    {
        Length = 0;
        if (_characters.Length > LargestKept)
        {
            _characters = [];
        }
    }

    public void Append(char character)
    {
        GetSpan(1)[0] = character;
        Length++;
    }

    public void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(GetSpan(text.Length));
        Length += text.Length;
    }

    public void AppendFormatted<T>(T value, IFormatProvider? culture)
    {
        int written;
        int size = 64;
        while (!((ISpanFormattable)value!).TryFormat(GetSpan(size), out written, format: default, culture))
        {
            size = checked(size * 4);
        }

        Length += written;
    }

    public void Advance(int count) => Length += count;

    public Span<char> GetSpan(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return _characters.AsSpan(Length);
    }

    public Memory<char> GetMemory(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return _characters.AsMemory(Length);
    }

    public override string ToString() => new(Text);

    private void Reserve(int count)
    {
        if (_characters.Length - Length < Math.Max(count, 1))
        {
            Array.Resize(ref _characters, Math.Max(checked(Length + count + 64), _characters.Length * 2));
        }
    }
}
