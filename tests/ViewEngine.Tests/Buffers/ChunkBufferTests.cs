using CsCheck;
using ViewEngine.Escaping;

namespace ViewEngine.Tests.Buffers;

public sealed class ChunkBufferTests : IDisposable
{
    private static readonly EncodingState Author = EncodingState.Authored(ContentLanguage.Html);
    private static readonly EncodingState EncodedValue = EncodingState.Value.Then(Encoders.TextInHtml);

    private readonly ChunkBuffer _buffer = new();
    private readonly ChunkBuffer _target = new();

    public void Dispose()
    {
        _buffer.Dispose();
        _target.Dispose();
    }

    [Fact]
    public void Neighbours_in_the_same_state_merge()
    {
        _buffer.AppendEncoded("<p>", Author);
        _buffer.Append("", Encoders.TextInHtml);
        _buffer.AppendEncoded("<b>", Author);
        _buffer.Append("ö", Encoders.TextInHtml);
        _buffer.Append("&", Encoders.TextInHtml);

        Assert.Equal([new("<p><b>", Author), new("ö&amp;", EncodedValue)], _buffer.GetChunks());
        Assert.Equal("<p><b>ö&amp;"u8.ToArray(), _buffer.Utf8.ToArray());
    }

    [Fact]
    public void A_fragment_goes_into_text_unchanged()
    {
        _target.Append(Fragment(), Encoders.TextInHtml);

        Assert.Equal(_buffer.GetChunks(), _target.GetChunks());
    }

    [Fact]
    public void In_an_attribute_only_the_authors_quotes_are_encoded()
    {
        _target.Append(Fragment(), Encoders.TextInHtmlAttribute);

        Assert.Equal("<b id=&#39;x&#39;>&lt;&quot;</b>", _target.ToString());
        Assert.Same(EncodedValue, _target.GetChunks()[1].State);
    }

    [Fact]
    public void Html_in_script_in_html_is_encoded_three_times()
    {
        using var script = new ChunkBuffer();
        script.Append(Fragment(), Encoders.TextInJavaScript);

        _target.Append(script, Encoders.TextInHtml);

        Assert.Equal(new(@"\u0026lt;\u0026quot;", EncodedValue.Then(Encoders.TextInJavaScript).Then(Encoders.TextInHtml)), _target.GetChunks()[1]);
    }

    [Fact]
    public void An_empty_value_is_still_a_value_after_a_copy()
    {
        _buffer.Append("", Encoders.TextInHtml);

        _target.Append(_buffer, Encoders.TextInHtml);

        Assert.True(_target.ContainsValues);
    }

    [Fact]
    public void A_buffer_can_be_appended_to_itself()
    {
        string once = Fragment().ToString();

        _buffer.Append(_buffer, null);

        Assert.Equal(once + once, _buffer.ToString());
    }

    [Fact]
    public void A_pair_split_between_writes_is_joined()
    {
        _buffer.AppendEncoded("\uD83D", Author);
        _buffer.AppendEncoded("\uDE42\uD83D", Author);

        Assert.Equal("\uD83D\uDE42\uFFFD", _buffer.ToString());
    }

    [Fact]
    public void A_value_of_half_a_pair_does_not_make_the_next_text_a_value_or_become_the_authors()
    {
        _buffer.AppendEncoded("\uD83D", EncodedValue);
        _buffer.AppendEncoded("<b>", Author);

        Assert.Equal([new("\uFFFD", EncodedValue), new("<b>", Author)], _buffer.GetChunks());
    }

    [Fact]
    public void Nothing_is_left_after_it_is_cleared_or_disposed_of()
    {
        foreach (var empty in (Action[])[_buffer.Clear, _buffer.Dispose, _buffer.Dispose])
        {
            Fragment().Append("\uD83D", Encoders.TextInHtml);

            empty();

            Assert.Empty(_buffer.GetChunks());
            Assert.False(_buffer.ContainsValues);
        }
    }

    [Fact]
    public void It_behaves_like_a_list_of_chunks_through_growth_and_cuts()
    {
        var text = Gen.Select(Gen.OneOf("", "a", "<", "ö", "你🙂"), Gen.OneOf(1, 1, 2, 700, 5000), (piece, count) => string.Concat(Enumerable.Repeat(piece, count)));
        var chunks = Gen.Select(text, Gen.OneOf(Author, EncodedValue, EncodingState.Value), (each, state) => new Chunk(each, state)).Array[0, 8];
        foreach (var (head, tail) in Gen.Select(chunks, chunks).Take(100))
        {
            using var buffer = new ChunkBuffer();
            Array.ForEach(head, chunk => buffer.AppendEncoded(chunk.Text, chunk.State));
            var middle = buffer.Position;
            Array.ForEach(tail, chunk => buffer.AppendEncoded(chunk.Text, chunk.State));

            using var cut = buffer.Cut(middle);
            Assert.Equal(Merged(head), buffer.GetChunks());
            Assert.Equal(Merged(tail), cut.GetChunks());

            buffer.AppendUnchanged(cut);
            Assert.Equal(Merged([.. head, .. tail]), buffer.GetChunks());
        }
    }

    private static List<Chunk> Merged(Chunk[] chunks) => chunks.Where(chunk => chunk.Text != "").Aggregate<Chunk, List<Chunk>>([], (merged, next) =>
        merged is [.. var before, var last] && last.State == next.State ? [.. before, last with { Text = last.Text + next.Text }] : [.. merged, next]);

    private ChunkBuffer Fragment()
    {
        _buffer.AppendEncoded("<b id='x'>", Author);
        _buffer.Append("<\"", Encoders.TextInHtml);
        _buffer.AppendEncoded("</b>", Author);
        return _buffer;
    }
}
