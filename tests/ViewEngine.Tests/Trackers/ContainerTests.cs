using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Markdown;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Xml;

namespace ViewEngine.Tests.Trackers;

/// <summary>Each container passes the hooks on to the language inside it. An '@' stands for a value.</summary>
public class ContainerTests
{
    [Theory]
    [InlineData("<svg><script>e='&lt;a title=@>x'", @"<svg><script>e='&lt;a title=\u0022@\u0022&gt;x'")]
    [InlineData("<svg><script><![CDATA[e='<a title=@]>x'", @"<svg><script><![CDATA[e='<a title=\u0022@]\u0022>x'")]
    [InlineData("<a href=\"javascript:e='<a title=@%3Ex'", "<a href=\"javascript:e='<a title=\\u0022@\\u0022&gt;x'")]
    [InlineData("<a ping=\"javascript:return@", "<a ping=\"javascript:return%20@")]
    [InlineData("<a ping=\"javascript:`$@", "<a ping=\"javascript:`\\$@")]
    [InlineData("<style>a{b:url('javascript:`$@", @"<style>a{b:url('javascript:`\5C $@")]
    [InlineData("<style>a{b:url('javascript:`<a title=@>", @"<style>a{b:url('javascript:`<a title=\5C u0022@\5C u0022>")]
    [InlineData(
        "<meta http-equiv=refresh content=\"0;url=javascript:e='<a title=@>x'\">",
        "<meta http-equiv=refresh content=\"0;url=javascript:e='<a title=\\u0022@\\u0022&gt;x'\">")]
    [InlineData("<a onclick=\"e='<a title=@\\\">", "<a onclick=\"e='<a title=\\u0022@\\\">")]
    public void In_html_the_inner_language_adds_its_text(string source, string sent) =>
        Assert.Equal(sent, Send(HtmlText.Start, source).Text);

    [Theory]
    [InlineData("<script>e='&lt;a title=@>x'", @"<script>e='&lt;a title=\u0022@\u0022&gt;x'")]
    [InlineData("<script>e='&lt;a title=@&gt;x'", @"<script>e='&lt;a title=\u0022@\u0022&gt;x'")]
    [InlineData("<script><![CDATA[e='<a title=@>x'", @"<script><![CDATA[e='<a title=\u0022@\u0022>x'")]
    [InlineData("<a onclick=\"e='&lt;a title=@ id=a>'", "<a onclick=\"e='&lt;a title=\\u0022@\\u0022 id=a>'")]
    public void In_xhtml_the_quote_that_the_engine_opens_is_closed(string source, string sent) =>
        Assert.Equal(sent, Send(XmlText.PageStart, source).Text);

    [Theory]
    [InlineData("a <b title=@>")]
    [InlineData("[a](javascript:return@)")]
    public void In_markdown_the_inner_language_adds_nothing(string source) =>
        Assert.Equal(source, Send(MarkdownText.Start, source).Text);

    [Theory]
    [InlineData("<svg><style>a{b:url(@")]
    [InlineData("<svg><style><![CDATA[a{b:url(@")]
    [InlineData("<noscript><a href='@")]
    [InlineData("<img srcset='@")]
    public void Nothing_is_held_across_unseen_text(string source)
    {
        var context = Send(HtmlText.Start, source).After;

        Assert.True(context.IsHolding);
        Assert.False(context.BeforeUnseenText().IsHolding);
    }

    [Theory]
    [InlineData("<a ping='javascript:")]
    [InlineData("<meta http-equiv=refresh content='0;javascript:")]
    [InlineData("<style>a{b:url('javascript:")]
    [InlineData("<script>e='<b onclick=\"")]
    public void Widening_reaches_the_inner_language(string opening) => Assert.Equal(
        Send(HtmlText.Start, opening + "[[[").After.Widen(),
        Send(HtmlText.Start, opening + "[[[[").After.Widen());

    [Fact]
    public async Task An_exception_closes_the_engines_quote_in_noscript()
    {
        using var engine = new TemplateEngine(new());

        string html = await engine.RenderStringAsync(
            "<noscript>@try {<a title=@(1)@int.Parse(\"x\")></a>} catch {<b></b>}</noscript>", TemplateKind.Html, new object());

        Assert.Equal("<noscript><a title=\"1\"><b></b></noscript>", html);
    }

    private static (string Text, Context After) Send(Context start, string source)
    {
        var reader = new Reader(new()) { Recorder = new() };

        // The first pass learns which tags are switched, and the second takes every string of a script for markup.
        _ = Pass();
        _ = Pass();
        return Pass();

        (string, Context) Pass()
        {
            var context = start;
            List<string> sent = [];
            string[] texts = source.Split('@');
            for (int index = 0; index < texts.Length; index++)
            {
                Surroundings? value = index + 1 < texts.Length ? new(texts[index + 1]) : null;
                reader.Position = 1 + (index * source.Length);
                var outcome = LiteralPlanner.Plan(context, texts[index], value, reader, marksNonces: false);
                foreach (var mark in outcome.Scripts.SelectMany(piece => piece.Marks).Where(mark => mark.Kind == MarkKind.StringStart))
                {
                    reader.ScriptFacts.Plans[mark.Identity] = new(HtmlText.Start);
                }

                sent.Add(string.Concat(outcome.Writes.Select(write => write.Source)));
                context = value is null ? outcome.After : outcome.After.PlaceValue(value.Value, reader).After;
            }

            return (string.Join('@', sent), context);
        }
    }
}
