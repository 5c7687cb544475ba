using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>The ways of encoding that several languages share.</summary>
internal static class TextTransforms
{
    public static void Unchanged(ReadOnlySpan<char> text, IBufferWriter<char> output) => output.Write(text);

    /// <param name="escape">Gives an ASCII character's escape, or null to keep it.</param>
    public static TextTransform Escaping(Func<char, string?> escape) => new EscapeTable(escape).Escape;

    /// <summary>Encodes the text, and puts <paramref name="quote"/> on both sides of it.</summary>
    public static TextTransform Quoted(char quote, TextTransform encode) => (text, output) =>
    {
        output.Write([quote]);
        encode(text, output);
        output.Write([quote]);
    };

    /// <summary>
    /// For a comment that ends with its line: each further line starts with <paramref name="marker"/>.
    /// </summary>
    public static TextTransform LineComment(string marker) => (text, output) =>
    {
        string lines = text.ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        output.Write(lines.Replace("\n", $"\n{marker} ", StringComparison.Ordinal).AsSpan());
    };
}
