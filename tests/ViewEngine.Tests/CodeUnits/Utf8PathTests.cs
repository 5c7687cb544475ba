using System.Globalization;
using System.Text;
using ViewEngine.Escaping;

namespace ViewEngine.Tests.CodeUnits;

/// <summary>The vectorised paths must write what <see cref="ReadBackTests"/> has judged, wherever a character stands.</summary>
public class Utf8PathTests
{
    private const int PastWidestVector = 67;

    private static readonly string[] Chains = [.. Samples.Encoders.Select(encoder => encoder.Name), .. Samples.NestedChains];

    // Encoders that share a table share its code too.
    private static readonly string[] TableChains = [.. Chains
        .Where(chain => EncoderChain.For(chain) is { Table: not null, First: not EndTagGuard })
        .DistinctBy(chain => EncoderChain.For(chain).Table)];

    /// <summary>Guards of finished source are left out: values never reach them unencoded.</summary>
    public static TheoryData<string> Everywhere => [.. Chains.Where(chain => EncoderChain.For(chain).First is not EndTagGuard)];

    public static TheoryData<string> Tables => [.. TableChains];

    [Theory]
    [MemberData(nameof(Everywhere))]
    public void Both_paths_agree_on_every_code_unit(string chain)
    {
        using var probe = new SiteProbe(chain);

        probe.Check(Samples.Everything);
        Assert.All(Samples.Telling, text => probe.Check(text));
        probe.Check("");
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_code_unit_is_found_around_the_vector_widths(string chain)
    {
        using var probe = new SiteProbe(chain);
        int[] offsets = Samples.OffsetsAroundVectors;
        foreach (char unit in Samples.All)
        {
            string alone = $"{unit}";
            byte[] escaped = Encoding.UTF8.GetBytes(probe.Expected(alone));
            foreach (int offset in RunSize.EveryOffset || unit < 0x200 ? offsets : offsets.AsSpan(unit % offsets.Length, 1))
            {
                probe.Check(Padded(alone, offset, PastWidestVector - offset), Padded(escaped, offset, PastWidestVector - offset));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_character_is_found_at_every_offset_of_every_length(string chain)
    {
        using var probe = new SiteProbe(chain);
        foreach (string text in (string[])["<", "\"", "ö", "\u2028", "\uD83D\uDE42", "\uD83D"])
        {
            byte[] escaped = Encoding.UTF8.GetBytes(probe.Expected(text));
            for (int before = 0; before < PastWidestVector; before++)
            {
                for (int after = 0; before + after < PastWidestVector; after++)
                {
                    probe.CheckSlice(Padded(text, before, after), Padded(escaped, before, after));
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void Mixed_text_of_any_length_agrees(string chain)
    {
        using var probe = new SiteProbe(chain);
        var random = new Random(RunSize.Seed);
        for (int length = 0; length < 300; length++)
        {
            double density = random.NextDouble();
            string text = string.Concat(Enumerable.Range(0, length).Select(index =>
                random.NextDouble() < density * density ? Samples.Telling[random.Next(Samples.Telling.Length)] : $"{(char)('a' + (index % 26))}"));
            probe.CheckSlice(text, Encoding.UTF8.GetBytes(probe.Expected(text)));
        }
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void The_worst_case_fits_the_room_that_is_asked_for(string chain)
    {
        const int Fence = 128;
        var table = EncoderChain.For(chain).Table;
        foreach (string text in Samples.Telling.SelectMany(unit => (string[])[unit, string.Concat(Enumerable.Repeat(unit, 33)) + "aaaaaaaaaaaaaaaaa"]))
        {
            byte[] room = new byte[Utf8Escaper.RoomFor(text.Length, table) + Fence];

            int written = Utf8Escaper.Escape(text, table, room.AsSpan(..^Fence));

            Assert.Equal(table.Escape(text), Encoding.UTF8.GetString(room, 0, written));
            Assert.False(room.AsSpan(^Fence).ContainsAnyExcept((byte)0), $"{Samples.Show(text)} was written past its room.");
        }
    }

    [Theory]
    [InlineData("TextInHtml")]
    [InlineData("TextInJavaScript")]
    [InlineData("TextInUrl")]
    public void A_pair_stays_whole_where_a_long_value_is_sliced(string chain)
    {
        using var probe = new SiteProbe(chain);
        string pairs = string.Concat(Enumerable.Repeat("\uD83D\uDE42", 20_000));

        probe.Check(pairs);
        probe.Check("a" + pairs);
        probe.Check(new string('\uD83D', 20_000) + pairs);
    }

    [Theory]
    [InlineData("TextInHtml")]
    [InlineData("TextInUrl TextInHtmlAttribute")]
    [InlineData("ValueInJavaScript JavaScriptInScriptElement")]
    public void Whole_numbers_are_written_as_the_framework_formats_them(string chain)
    {
        using var probe = new SiteProbe(chain);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var edges = Enumerable.Range(0, 19).Select(power => (long)Math.Pow(10, power)).SelectMany(ten => (long[])[ten - 1, ten, ten + 1, -ten]);
        foreach (long number in edges.Concat([int.MaxValue, int.MinValue, long.MaxValue, long.MinValue]))
        {
            Assert.Equal($"{number}", probe.Write(number));
            Assert.Equal($"{(int)number}", probe.Write((int)number));
            Assert.Equal($"{(ulong)number}", probe.Write((ulong)number));
            Assert.Equal($"{(short)number}", probe.Write((short?)number));
            Assert.Equal($"{number / 100m}", probe.Write(number / 100m));
        }
    }

    private static string Padded(string text, int before, int after) => new string('a', before) + text + new string('b', after);

    private static byte[] Padded(byte[] text, int before, int after)
    {
        byte[] padded = new byte[before + text.Length + after];
        padded.AsSpan(..before).Fill((byte)'a');
        text.CopyTo(padded, before);
        padded.AsSpan(^after).Fill((byte)'b');
        return padded;
    }
}
