using System.Text;
using System.Xml.Linq;

namespace ViewEngine.Media.Tests.Charsets;

public sealed class MarkupWriterTests
{
    [Theory]
    [InlineData('"')]
    [InlineData('\'')]
    public void Text_reads_back_when_written_a_code_unit_at_a_time(char quote)
    {
        foreach (string value in Values.All)
        {
            var output = new StringWriter();
            var markup = new MarkupWriter(output, Encoding.ASCII) { AttributeQuote = quote };
            markup.Unescaped.Write($"<a b={quote}");
            Array.ForEach(value.ToCharArray(), markup.Escaped.Write);
            markup.Unescaped.Write($"{quote}>");
            markup.AttributeQuote = null;
            Array.ForEach(value.ToCharArray(), markup.Escaped.Write);
            markup.Unescaped.Write("</a>");
            markup.Complete();

            var element = XElement.Parse(output.ToString(), LoadOptions.PreserveWhitespace);
            Assert.Equal((true, value, value), (Ascii.IsValid(output.ToString()), element.Attribute("b").Value, element.Value));
        }
    }

    [Fact]
    public void Only_what_the_charset_lacks_becomes_a_reference()
    {
        var output = new StringWriter();
        var markup = new MarkupWriter(output, Encoding.Latin1);

        markup.Escaped.Write("é\"€\uD83D");
        markup.Escaped.Write("\uDE42");

        Assert.Equal("é\"&#x20AC;&#x1F642;", output.ToString());
    }

    [Fact]
    public void It_says_whether_the_charset_was_known()
    {
        MarkupWriter[] writers = [new(new StringWriter()), new(new StreamWriter(Stream.Null, Encoding.Latin1)), new(new StringWriter(), Encoding.ASCII)];

        Assert.Equal([("utf-8", false), ("iso-8859-1", true), ("us-ascii", true)], writers.Select(writer => (writer.Charset.WebName, writer.IsCharsetKnown)));
    }

    [Fact]
    public void What_has_no_form_is_an_error()
    {
        var markup = new MarkupWriter(new StringWriter(), Encoding.ASCII);

        Assert.Contains("U+00E9", Assert.ThrowsAny<FormatException>(() => markup.Unescaped.Write("<é>")).Message);
        Assert.Contains("U+DE42", Assert.ThrowsAny<FormatException>(() => markup.Escaped.Write("\uDE42")).Message);
        Assert.Contains("U+0001", Assert.ThrowsAny<FormatException>(() => markup.Escaped.Write("\u0001")).Message);
        markup.Escaped.Write('\uD83D');
        Assert.Contains("U+D83D", Assert.ThrowsAny<FormatException>(markup.Complete).Message);
    }
}
