using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace ViewEngine.Benchmarks.Engines;

/// <summary>The yardstick: C# written for these two pages, which scans and narrows in one pass into a buffer known to be large enough.</summary>
internal static class HandWrittenPages
{
    public static Dictionary<string, Render> Create() => new() { ["Table"] = Table, ["Catalogue"] = Catalogue };

    private static ValueTask Table(Sink output)
    {
        var page = new Page(output.GetSpan());
        page.Markup("<!DOCTYPE html><html><head><title>Fortunes</title></head><body><table><tr><th>id</th><th>message</th></tr>"u8);
        foreach (var row in Contenders.Table)
        {
            page.Markup("<tr><td>"u8);
            page.Number(row.Id);
            page.Markup("</td><td>"u8);
            page.Text(row.Message);
            page.Markup("</td></tr>"u8);
        }

        page.Markup("</table></body></html>\n"u8);
        output.Advance(page.Length);
        return default;
    }

    private static ValueTask Catalogue(Sink output)
    {
        var page = new Page(output.GetSpan());
        page.Markup("<!DOCTYPE html>\n<html lang=\"en\"><head><title>Catalogue</title></head><body><ul>\n"u8);
        foreach (var item in Contenders.Catalogue)
        {
            page.Markup("<li><a href=\"/products/"u8);
            page.Text(item.Slug);
            page.Markup("?ref="u8);
            page.Text(item.Campaign);
            page.Markup("\" title=\""u8);
            page.Text(item.Title);
            page.Markup("\">"u8);
            page.Text(item.Name);
            page.Markup("</a> <b>"u8);
            page.Number(item.Price);
            page.Markup("</b><p>"u8);
            page.Text(item.Description);
            page.Markup("</p></li>\n"u8);
        }

        page.Markup("</ul></body></html>\n"u8);
        output.Advance(page.Length);
        return default;
    }

    private ref struct Page(Span<byte> bytes)
    {
        private readonly Span<byte> _bytes = bytes;

        public int Length { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Markup(ReadOnlySpan<byte> utf8)
        {
            utf8.CopyTo(_bytes[Length..]);
            Length += utf8.Length;
        }

        public void Number<T>(T number)
            where T : IUtf8SpanFormattable
        {
            number.TryFormat(_bytes[Length..], out int written, default, CultureInfo.InvariantCulture);
            Length += written;
        }

        public void Text(ReadOnlySpan<char> text)
        {
            int length = Length;
            while (!text.IsEmpty)
            {
                if (text.Length >= 16)
                {
                    var units = MemoryMarshal.Cast<char, ushort>(text);
                    var block = Vector128.NarrowWithSaturation(Vector128.Create(units), Vector128.Create(units[8..]));
                    block.CopyTo(_bytes[length..]);
                    var special = Is(block, '"') | Is(block | Vector128.Create((byte)1), '\'') | Is(block | Vector128.Create((byte)2), '>') | block;
                    int plain = BitOperations.TrailingZeroCount(special.ExtractMostSignificantBits() | 0x10000);
                    length += plain;
                    text = text[plain..];
                    if (plain == 16)
                    {
                        continue;
                    }
                }

                int count = 1;
                if (text[0] >= 128)
                {
                    count = text.IndexOfAnyInRange('\0', '\x7F') is >= 0 and var ascii ? ascii : text.Length;
                    length += Encoding.UTF8.GetBytes(text[..count], _bytes[length..]);
                }
                else if (text[0] is '&' or '<' or '>' or '"' or '\'')
                {
                    var entity = text[0] switch { '&' => "&amp;"u8, '<' => "&lt;"u8, '>' => "&gt;"u8, '"' => "&quot;"u8, _ => "&#39;"u8 };
                    entity.CopyTo(_bytes[length..]);
                    length += entity.Length;
                }
                else
                {
                    _bytes[length++] = (byte)text[0];
                }

                text = text[count..];
            }

            Length = length;
        }

        private static Vector128<byte> Is(Vector128<byte> block, char character) => Vector128.Equals(block, Vector128.Create((byte)character));
    }
}
