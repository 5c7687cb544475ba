using ViewEngine.Escaping;

namespace ViewEngine.Tests.CodeUnits;

/// <summary>Text may reach an appender in any pieces, and must come out as if it had come whole.</summary>
public class SplitWriteTests
{
    /// <summary>The encoders that stream. The others judge a whole value, or treat its first or last character apart.</summary>
    public static TheoryData<string> Streaming => [.. Samples.Encoders.Where(encoder => encoder.Table is not null).Select(encoder => encoder.Name)];

    [Theory]
    [MemberData(nameof(Streaming))]
    public void Every_code_unit_may_come_in_a_write_of_its_own(string name) =>
        AssertSameAsWhole(EncoderTable.Find(name), [.. Samples.Everything.Select(unit => $"{unit}")]);

    [Theory]
    [MemberData(nameof(Streaming))]
    public void Text_may_be_cut_at_any_two_places(string name)
    {
        const string Text = "a\uD83D\uDE42\uD83D</script><!--</STYLE <<script\uD83D";
        for (int first = 0; first <= Text.Length; first++)
        {
            for (int second = first; second <= Text.Length; second++)
            {
                AssertSameAsWhole(EncoderTable.Find(name), [Text[..first], Text[first..second], Text[second..]]);
            }
        }
    }

    private static void AssertSameAsWhole(ContentEncoder encoder, string[] pieces)
    {
        using var buffer = new ChunkBuffer();
        using var writer = new StringWriter();
        foreach (var appender in (EncodedAppender[])[buffer, new TextWriterAppender(writer)])
        {
            Array.ForEach(pieces, piece => appender.Append(piece, encoder));
            appender.Flush();
        }

        string whole = encoder.Encode(string.Concat(pieces));
        Assert.Equal(whole, writer.ToString());
        Assert.Equal(Samples.WellFormed(whole), buffer.ToString());
    }
}
