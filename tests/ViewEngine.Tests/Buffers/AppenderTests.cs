using ViewEngine.Escaping;

namespace ViewEngine.Tests.Buffers;

public sealed class AppenderTests : IDisposable
{
    private static readonly EncodingState Author = EncodingState.Authored(ContentLanguage.Html);
    private static readonly EncodingState EncodedValue = EncodingState.Value.Then(Encoders.TextInHtml);

    private readonly StringWriter _written = new();
    private readonly TextWriterAppender _appender;

    public AppenderTests() => _appender = new(_written);

    public void Dispose() => _written.Dispose();

    [Fact]
    public void A_plain_string_has_no_state_whatever_it_looks_like()
    {
        string once = Encoders.TextInHtml.Encode("<");

        _appender.Append(once, Encoders.TextInHtml);
        _appender.AppendEncoded(once, EncodedValue);
        _appender.Append(once, Encoders.TextInHtml);

        Assert.Equal("&amp;lt;&lt;&amp;lt;", _written.ToString());
    }

    [Fact]
    public void Without_an_encoder_text_is_written_as_it_is()
    {
        _appender.Append("<b>", null);

        Assert.Equal("<b>", _written.ToString());
    }

    [Fact]
    public void Html_is_not_encoded_for_html_again()
    {
        Assert.True(_appender.ShouldEncode(Encoders.TextInHtml, EncodingState.Value));
        Assert.False(_appender.ShouldEncode(Encoders.TextInHtml, EncodedValue));
        Assert.False(_appender.ShouldEncode(Encoders.TextInHtml, Author));
        Assert.False(_appender.ShouldEncode(Encoders.TextInHtmlAttribute, EncodedValue));
        Assert.True(_appender.ShouldEncode(Encoders.TextInHtmlAttribute, Author));
    }

    [Fact]
    public void Safe_in_one_language_is_not_safe_in_another()
    {
        Assert.True(_appender.ShouldEncode(Encoders.TextInJavaScript, Author));
        Assert.True(_appender.ShouldEncode(Encoders.TextInJavaScript, EncodedValue));
        Assert.True(_appender.ShouldEncode(Encoders.TextInCss, EncodedValue));
        Assert.True(_appender.ShouldEncode(Encoders.TextInUrl, EncodedValue));
        Assert.True(_appender.ShouldEncode(Encoders.TextInHtml, EncodingState.Authored(ContentLanguage.JavaScript)));
        Assert.True(_appender.ShouldEncode(Encoders.TextInJavaScriptTemplate, EncodingState.Value.Then(Encoders.TextInJavaScript)));
    }

    [Fact]
    public void Only_the_last_encoder_counts() =>
        Assert.True(_appender.ShouldEncode(Encoders.TextInHtml, EncodedValue.Then(Encoders.TextInJavaScript)));

    [Fact]
    public void Ignoring_states_starts_a_new_layer()
    {
        _appender.IgnoreEncodingState = true;

        _appender.Append("<b>&lt;", Encoders.TextInHtml, Author);

        Assert.True(_appender.ShouldEncode(Encoders.TextInHtml, EncodedValue));
        Assert.Equal("&lt;b&gt;&amp;lt;", _written.ToString());
    }

    [Fact]
    public void Content_streams_itself_part_by_part()
    {
        _appender.Append(new Greeting("<Ada>"), Encoders.TextInHtmlAttribute);

        Assert.Equal("<b class=&quot;x&quot;>&lt;Ada&gt;</b>", _written.ToString());
    }

    [Fact]
    public void An_added_encoder_is_applied_once()
    {
        var capitals = new UpperCaseEncoder();

        _appender.Append("a", capitals);
        _appender.Append("^B", capitals, EncodingState.Value.Then(capitals));

        Assert.Equal("^A^B", _written.ToString());
    }

    [Fact]
    public void Half_a_pair_waits_for_the_other_half_or_a_flush()
    {
        _appender.Append("a\uD83D", Encoders.TextInUrl);
        Assert.Equal("a", _written.ToString());

        _appender.Append("\uDE42\uD83D", Encoders.TextInUrl);
        _appender.Flush();

        Assert.Equal("a%F0%9F%99%82%EF%BF%BD", _written.ToString());
    }

    [Fact]
    public void What_waits_is_written_before_text_for_another_encoder()
    {
        _appender.Append("\uD83D", Encoders.TextInJavaScript);
        _appender.Append("<", Encoders.TextInHtml);

        Assert.Equal(@"\uD83D&lt;", _written.ToString());
    }

    [Fact]
    public void A_flush_reaches_the_writers_destination()
    {
        using var stream = new MemoryStream();
        using var writer = new StreamWriter(stream);
        var appender = new TextWriterAppender(writer);

        appender.Append("<", Encoders.TextInHtml);
        appender.Flush();

        Assert.Equal("&lt;"u8.ToArray(), stream.ToArray());
    }

    private sealed class Greeting(string name) : IEncodedContent
    {
        public void AppendTo(EncodedAppender appender, ContentEncoder encoder)
        {
            appender.Append("<b class=\"x\">", encoder, Author);
            appender.Append(name, encoder, EncodingState.Value);
            appender.Append("</b>", encoder, Author);
        }
    }
}
