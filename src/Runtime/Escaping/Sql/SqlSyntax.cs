using System.Buffers;
using System.Collections;
using ViewEngine.Writing;

namespace ViewEngine.Escaping;

/// <summary>What the two dialects of SQL share.</summary>
internal static class SqlSyntax
{
    public static bool IsInName(int code) => code < 128 && (char.IsAsciiLetterOrDigit((char)code) || code == '_');

    public static SourceGuard Doubling(char quote) => StrictEncoder.Escaping(character => character == quote ? new(quote, 2) : null);

    /// <summary>Parts a star from a slash, also at the edges. PostgreSQL's comments nest, so neither order may stay.</summary>
    public static void InComment(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        for (int index = 0; index < text.Length; index++)
        {
            output.Write(text.Slice(index, 1));
            output.Write(text[index..] is ['*' or '/'] or ['*', '/', ..] or ['/', '*', ..] ? " " : "");
        }
    }

    /// <summary>The literal for a value that is not text, or null. A collection is a list for <c>IN (…)</c>.</summary>
    /// <param name="value">The value.</param>
    /// <param name="encoder">The dialect's encoder for bare values.</param>
    public static string? Literal(object? value, StrictEncoder encoder) => value switch
    {
        null or DBNull => "NULL",
        bool flag => flag ? "TRUE" : "FALSE",
        _ when ScalarText.OfNumber(value) is { } number => char.IsAsciiDigit(number[^1]) ? number : encoder.Encode(number),
        IEnumerable items and not string => string.Join(", ", items.Cast<object?>().Select(item => Item(item, encoder)).DefaultIfEmpty("NULL")),
        _ => null,
    };

    private static string Item(object? item, StrictEncoder encoder) => encoder.Literal!(item) ?? encoder.Encode(ScalarText.ForPrograms(item) ?? item!.ToString() ?? "");
}
