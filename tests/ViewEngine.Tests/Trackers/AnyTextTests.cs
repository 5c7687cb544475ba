using System.Reflection;
using CsCheck;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;

namespace ViewEngine.Tests.Trackers;

/// <summary>The trackers take any text, and take it in linear time.</summary>
public class AnyTextTests
{
    private static readonly string[] OpeningTexts =
    [
        "", "<p ", "<!--", "<svg>", "<svg><script>", "<math>", "<noscript>", "<textarea>", "<script>", "<script>'", "<script>`", "<script>a.innerHTML = '", "<style>",
        "<script type=text/html>", "<script type='", "<a href=\"", "<a href=\"javascript:", "<img src=\"data:", "<img srcset=\"", "<p onclick=\"", "<p style=\"",
        "<iframe srcdoc=\"", "<meta http-equiv=refresh content=\"",
    ];

    private static readonly string[] Pieces =
    [
        .. "<>&#;\"'`\\/$-+{}()[]:=?%*!.,@ \n\r\0a0xuö\uD800".Select(character => $"{character}"),
        "<svg>", "<svg><desc>", "<a ", "<b>", "</p>", "<!--", "<script>", "</script>", "<![CDATA[", "<noscript>", "<iframe srcdoc='", "&amp;", "&#0", "&#x", "\\u{", "\\0",
        "`${", "'a'+", "a?", "a.", "f(", "function(){", "url(", "@media{", "javascript:", "https://", "/..", "%2e", "a=b ",
    ];

    public static TheoryData<string> Openings => [.. OpeningTexts];

    [Theory]
    [MemberData(nameof(Openings))]
    public void Each_question_has_an_answer_after_any_text(string opening)
    {
        foreach (string[] pieces in Gen.OneOf(Pieces).Array[1, 30].Take(RunSize.Templates))
        {
            var reader = new Reader(new());
            var context = HtmlText.Start.Read(opening, reader);
            foreach (string piece in pieces)
            {
                var surroundings = new Surroundings(piece);
                var placement = context.PlaceValue(surroundings, reader);
                _ = (context.InsertBeforeValue(surroundings, reader), context.DisarmBeforeValue(surroundings, reader), context.AsAuthorText(piece, reader), context.ClosingText, context.Widen());
                Assert.InRange(context.RewriteAuthorText(piece)?.Length ?? 1, 1, piece.Length);

                Assert.NotEmpty(context.Place.Description);
                Assert.All(placement.Encoders, encoder => Escaping.EncoderTable.Find(encoder.ToString()));
                context = (piece is "a" && placement.Refusal is null ? placement.After : piece is "x" ? context.BeforeUnseenText() : context).Read(piece, reader);
            }
        }
    }

    // A transition reads only its state and one character, so a bounded state means bounded work for each character.
    [Theory]
    [MemberData(nameof(Openings))]
    public void The_state_stops_growing_and_each_character_costs_the_same(string opening) => Assert.All(Pieces, piece =>
    {
        const int Repeats = 600;
        var reader = new Reader(new());
        var context = HtmlText.Start.Read(opening, reader);
        var (early, late) = (Measure(), Measure());

        Assert.True(late.Size <= early.Size + 64, $"The state grew from {early.Size} to {late.Size}.");
        Assert.True(late.Bytes <= (early.Bytes * 2) + 1000, $"The same text took {early.Bytes} bytes and then {late.Bytes}.");

        // The largest size, since a stack that is full may be forgotten and start again.
        (int Size, long Bytes) Measure()
        {
            var (size, bytes) = (0, 0L);
            string text = string.Concat(Enumerable.Repeat(piece, 50));
            for (int done = 0; done < Repeats; done += 50)
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                context = context.Read(text, reader);
                bytes += GC.GetAllocatedBytesForCurrentThread() - before;
                size = Math.Max(size, SizeOf(context));
            }

            return (size, bytes);
        }
    });

    private static int SizeOf(object state) => state switch
    {
        null or Enum or bool or char or int or long => 0,
        string text => text.Length,
        System.Collections.IEnumerable items => items.Cast<object>().Sum(item => 1 + SizeOf(item)),
        _ => 1 + state.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Sum(field => SizeOf(field.GetValue(state))),
    };
}
