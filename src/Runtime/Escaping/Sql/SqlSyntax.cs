using System.Buffers;
using System.Collections;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>What the two dialects of SQL share.</summary>
internal static class SqlSyntax
{
    /// <summary>The encoder for part of a name without quotes, as in <c>orders_@year</c>.</summary>
    public static StrictEncoder CreateNamePart(EncoderId id, ContentLanguage dialect) =>
        new(id, dialect, Place.SourceName, new("a name without quotes", IsInName), TextTransforms.Unchanged);

    public static TextTransform Doubling(char quote) =>
        TextTransforms.Escaping(character => character == quote ? new(quote, 2) : null);

    /// <summary>
    /// Puts a space between a star and a slash, and after either at the end. PostgreSQL's comments nest, so neither
    /// order may stay.
    /// </summary>
    public static void InComment(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        for (int index = 0; index < text.Length; index++)
        {
            output.Write(text.Slice(index, 1));
            if (text[index..] is ['*' or '/'] or ['*', '/', ..] or ['/', '*', ..])
            {
                output.Write([' ']);
            }
        }
    }

    /// <summary>The literal for a value that is not text, or null. A collection is a list for <c>IN (…)</c>.</summary>
    /// <param name="value">The value.</param>
    /// <param name="encoder">The dialect's encoder for bare values.</param>
    public static string? LiteralFor(object? value, ContentEncoder encoder)
    {
        if (InvariantText.OfNumber(value) is { } number)
        {
            // NaN and Infinity are written as strings.
            return char.IsAsciiDigit(number[^1]) ? number : encoder.Encode(number);
        }

        return value switch
        {
            null or DBNull => "NULL",
            bool flag => flag ? "TRUE" : "FALSE",
            IEnumerable items and not string => ListOf(items, encoder),
            _ => null,
        };
    }

    private static bool IsInName(int code) => code < 128 && (char.IsAsciiLetterOrDigit((char)code) || code == '_');

    private static string ListOf(IEnumerable items, ContentEncoder encoder)
    {
        var literals = items.Cast<object?>().Select(item =>
            encoder.LiteralFor(item) ?? encoder.Encode(InvariantText.Of(item) ?? item!.ToString() ?? ""));
        return string.Join(", ", literals.DefaultIfEmpty("NULL"));
    }
}
