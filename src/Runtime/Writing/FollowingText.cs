using System.Runtime.CompilerServices;
using System.Text;

namespace ViewEngine.Writing;

/// <summary>The author's text that an MVC view writes together with the value before it.</summary>
internal readonly struct FollowingText
{
    // Most are shorter, and a copy of a fixed length is one or two instructions.
    private const int ShortCopy = 32;

    private readonly byte[] _utf8;
    private readonly int _length;

    public FollowingText(string text)
    {
        Text = text;
        _utf8 = new byte[Math.Max(Encoding.UTF8.GetByteCount(text), ShortCopy)];
        _length = Encoding.UTF8.GetBytes(text, _utf8);
    }

    public static FollowingText None { get; } = new("");

    public string Text { get; }

    /// <summary>How many bytes <see cref="CopyTo"/> needs.</summary>
    public int Room => _utf8.Length;

    /// <returns>The length of the text. Bytes past that may have been overwritten too.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CopyTo(Span<byte> destination)
    {
        if (_utf8.Length == ShortCopy)
        {
            _utf8.AsSpan(0, ShortCopy).CopyTo(destination);
        }
        else
        {
            _utf8.AsSpan().CopyTo(destination);
        }

        return _length;
    }
}
