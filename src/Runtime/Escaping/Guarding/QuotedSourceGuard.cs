using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Keeps trusted source inside a quoted literal, and leaves its own backslash escapes alone.</summary>
/// <param name="closers">The characters that would end the literal.</param>
/// <param name="table">The literal's escapes.</param>
internal sealed class QuotedSourceGuard(string closers, EscapeTable table)
{
    public void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output)
    {
        for (int index = 0; index < source.Length; index++)
        {
            var character = source.Slice(index, 1);
            if (source[index..] is ['\\', '<', ..])
            {
                // The backslash is dropped: the '<' gets an escape of its own, which it would undo.
                continue;
            }

            if (source[index..] is ['\\', _, ..])
            {
                int length = source[index..] is [_, '\r', '\n', ..] ? 3 : 2;
                output.Write(source.Slice(index, length));
                index += length - 1;
            }
            else if (character is "\\" or "<" || closers.Contains(character[0], StringComparison.Ordinal))
            {
                // A last backslash would escape the closing quote, and '<' could begin the element's end tag.
                table.Escape(character, output);
            }
            else
            {
                output.Write(character);
            }
        }
    }
}
