using ViewEngine.Escaping;

namespace ViewEngine.Tests.Buffers;

public class EncodingStateTests
{
    private static readonly ContentEncoder Html = Encoders.TextInHtml;
    private static readonly ContentEncoder Script = Encoders.TextInJavaScript;

    [Fact]
    public void A_state_lists_its_encoders_in_order_with_repeats()
    {
        var state = EncodingState.Value.Then(Html).Then(Script).Then(Html);

        Assert.Equal([Html, Script, Html], state.Encoders);
        Assert.Equal("value > TextInHtml > TextInJavaScript > TextInHtml", state.ToString());
    }

    [Fact]
    public void Order_tells_states_apart() =>
        Assert.NotSame(EncodingState.Value.Then(Html).Then(Script), EncodingState.Value.Then(Script).Then(Html));

    [Fact]
    public void The_language_is_that_of_the_last_container()
    {
        Assert.Equal(ContentLanguage.Text, EncodingState.Value.Language);
        Assert.Equal(ContentLanguage.JavaScript, EncodingState.Value.Then(Html).Then(Script).Language);
    }

    [Fact]
    public void Encoding_does_not_change_where_text_came_from()
    {
        Assert.True(EncodingState.Value.Then(Html).IsValue);
        Assert.False(EncodingState.Authored(ContentLanguage.Html).Then(Script).IsValue);
    }

    [Fact]
    public void Equal_states_are_one_object_on_every_thread()
    {
        var encoder = new UpperCaseEncoder();

        var states = Enumerable.Range(0, 64).AsParallel().Select(_ => EncodingState.Authored(new("LaTeX")).Then(encoder).Then(Html));

        Assert.Single(states.Distinct());
    }

    [Fact]
    public void A_state_does_not_keep_an_encoder_alive()
    {
        var encoder = UseOnce();

        GC.Collect();

        Assert.False(encoder.IsAlive);

        [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
        static WeakReference UseOnce() => new(EncodingState.Value.Then(new UpperCaseEncoder()).Encoders[0]);
    }
}
