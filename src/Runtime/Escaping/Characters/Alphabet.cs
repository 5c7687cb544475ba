using System.Buffers;
using System.Text;

namespace ViewEngine.Escaping;

/// <summary>The characters that a language or a place accepts. None accepts half a surrogate pair.</summary>
/// <param name="Description">What ends the message "The character U+0000 cannot be written in".</param>
/// <param name="Accepts">The test of a code point.</param>
internal sealed record Alphabet(string Description, Func<int, bool> Accepts)
{
    public static Alphabet All(string description) => new(description, _ => true);

    public static Alphabet WithoutNul(string description) => new(description, code => code != 0);

    /// <exception cref="UnwritableException">The text has a character that is not accepted.</exception>
    public void Validate(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            if (Rune.DecodeFromUtf16(text, out var rune, out int length) != OperationStatus.Done)
            {
                throw UnwritableException.For(text[0], Description);
            }

            if (!Accepts(rune.Value))
            {
                throw UnwritableException.For(rune.Value, Description);
            }

            text = text[length..];
        }
    }
}
