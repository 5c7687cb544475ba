using System.Buffers;

namespace ViewEngine.Writing;

/// <summary>The texts that a helper encoded while it wrote its HTML. Any of them may be a user's.</summary>
internal sealed class EncodedPieces
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,- ");

    // Those that went straight to the output, in order.
    private List<int>? _starts;
    private List<string>? _texts;

    // Those that the helper put into a string of its own first, as string.Format does. Only their text finds them.
    private HashSet<string>? _loose;

    public bool IsEmpty => _starts is null && _loose is null;

    /// <summary>Whether the text is a number or a boolean, which cannot run.</summary>
    public static bool IsScalar(ReadOnlySpan<char> text) =>
        !text.ContainsAnyExcept(NumberCharacters) || bool.TryParse(text, out _);

    /// <param name="encoded">The text as it was encoded.</param>
    /// <param name="start">Where it starts in the HTML, if that is known.</param>
    public void Add(string encoded, int? start)
    {
        if (encoded is "")
        {
            return;
        }

        if (start is null)
        {
            _loose ??= [];
            _loose.Add(encoded);
            return;
        }

        _starts ??= [];
        _texts ??= [];
        _starts.Add(start.Value);
        _texts.Add(encoded);
    }

    /// <summary>Finds the first piece in an attribute's value.</summary>
    /// <param name="value">The value as the helper wrote it.</param>
    /// <param name="start">Where the value starts in the HTML.</param>
    /// <param name="skipsScalars">Whether numbers and booleans do not count.</param>
    /// <returns>The piece's offset in the value, or null if the value is all the helper's own text.</returns>
    public int? FindFirst(string value, int start, bool skipsScalars)
    {
        int first = FindFirstByPosition(start, value.Length, skipsScalars);
        foreach (string piece in _loose ?? [])
        {
            int offset = value.IndexOf(piece, StringComparison.Ordinal);
            if (offset >= 0 && !(skipsScalars && IsScalar(piece)))
            {
                first = Math.Min(first, offset);
            }
        }

        return first < value.Length ? first : null;
    }

    private int FindFirstByPosition(int start, int length, bool skipsScalars)
    {
        if (_starts is null)
        {
            return length;
        }

        int found = _starts.BinarySearch(start);
        for (int index = found < 0 ? ~found : found; index < _starts.Count && _starts[index] < start + length; index++)
        {
            if (!(skipsScalars && IsScalar(_texts![index])))
            {
                return _starts[index] - start;
            }
        }

        return length;
    }
}
