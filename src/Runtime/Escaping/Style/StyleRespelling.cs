using System.Text;

namespace ViewEngine.Escaping;

/// <summary>
/// Changes CSS that has passed its check where HTML or the text beside it could misread it. The meaning stays the same.
/// </summary>
internal static class StyleRespelling
{
    /// <summary>Keeps '&lt;' from starting a tag, and a final '/' from starting a comment.</summary>
    public static ReadOnlySpan<char> Value(ReadOnlySpan<char> css)
    {
        css = css.Contains('<') ? WithoutTags(css) : css;
        return css.EndsWith('/') ? string.Concat(css, " ") : css;
    }

    /// <summary>Also keeps a first bracket from making a function of the name before it.</summary>
    public static ReadOnlySpan<char> AfterName(ReadOnlySpan<char> css) =>
        Value(css.StartsWith('(') ? string.Concat(" ", css) : css);

    private static string WithoutTags(ReadOnlySpan<char> css)
    {
        var output = new StringBuilder();
        char? quote = null;
        for (int index = 0; index < css.Length; index++)
        {
            switch (css[index..])
            {
                case ['\\', _, ..]:
                    output.Append(css.Slice(index++, 2));
                    break;
                case ['<', ..] when quote is not null:
                    output.Append(@"\3C ");
                    break;
                case ['<'] or ['<', not (' ' or '=' or (>= '0' and <= '9')), ..]:
                    output.Append("< ");
                    break;
                case ['"' or '\'', ..] when quote is null || quote == css[index]:
                    quote = quote is null ? css[index] : null;
                    output.Append(css[index]);
                    break;
                default:
                    output.Append(css[index]);
                    break;
            }
        }

        return output.ToString();
    }
}
