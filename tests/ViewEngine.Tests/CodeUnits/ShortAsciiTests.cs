using System.Text;
using ViewEngine.Escaping;

namespace ViewEngine.Tests.CodeUnits;

public class ShortAsciiTests
{
    private static readonly string Letters = string.Concat(Enumerable.Range(0, 40).Select(index => (char)(index * 127 / 39)));

    [Fact]
    public void Text_of_every_length_is_copied_and_nothing_past_its_end_is_touched()
    {
        for (int length = 0; length <= Letters.Length; length++)
        {
            byte[] bytes = [.. Enumerable.Repeat((byte)0xEE, length + 16)];

            Assert.True(ShortAscii.TryCopy($"é{Letters[..length]}é".AsSpan(1, length), bytes.AsSpan(0, length)));
            Assert.Equal([.. Encoding.ASCII.GetBytes(Letters[..length]), .. Enumerable.Repeat((byte)0xEE, 16)], bytes);
        }
    }

    // The low byte of the last three is ASCII.
    [Theory]
    [InlineData(0x80)]
    [InlineData(0x141)]
    [InlineData(0x8041)]
    [InlineData(0xD83D)]
    public void Another_character_is_found_wherever_it_stands(int other)
    {
        for (int length = 1; length <= Letters.Length; length++)
        {
            for (int index = 0; index < length; index++)
            {
                char[] text = Letters.ToCharArray(0, length);
                text[index] = (char)other;

                Assert.False(ShortAscii.TryCopy(text, new byte[length]), $"{index} of {length}");
            }
        }
    }

    [Fact]
    public void Text_that_does_not_fit_is_refused() => Assert.False(ShortAscii.TryCopy("123456789", new byte[8]));
}
