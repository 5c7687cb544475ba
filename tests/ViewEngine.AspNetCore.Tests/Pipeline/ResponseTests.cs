using Microsoft.AspNetCore.Builder;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>Charsets, methods and long pages give the bytes that stock Razor gives.</summary>
public sealed class ResponseTests
{
    [Theory]
    [InlineData("GET", "/Shop/Show?view=tour&contentType=text/html;charset=utf-16", "Köln")]
    [InlineData("GET", "/Shop/Show?view=tour&contentType=text/html;charset=iso-8859-1", "Köln")]
    [InlineData("GET", "/Shop/Show?view=tour&contentType=application/xhtml%2Bxml", "Köln")]
    [InlineData("GET", "/Shop/Show?view=surrogates-in-two-writes&contentType=text/html;charset=utf-16BE", "🙂")]
    [InlineData("GET", "/Shop/Show?view=flush-in-layout&contentType=text/html;charset=utf-32", "started: True")]
    [InlineData("GET", "/Shop/Show?view=_LongPage&rows=2000&contentType=text/html;charset=utf-16", "🙂1999")]
    [InlineData("GET", "/Shop/Show?view=_LongPage&rows=20000", "🙂19999")]
    [InlineData("GET", "/Shop/Show?view=_DelegateInPre", "</li>[39]end</pre>")]
    [InlineData("GET", "/Shop/Text?contentType=text/plain", "Köln 🙂")]
    [InlineData("GET", "/Shop/Text?contentType=text/plain;charset=utf-16", "Köln 🙂")]
    [InlineData("GET", "/Shop/Text?contentType=text/plain;charset=iso-8859-1", "Köln ??")]
    [InlineData("HEAD", "/Shop/Show?view=tour", "Content-Type: text/html")]
    [InlineData("HEAD", "/Shop/Show?view=flush-in-layout", "started: True")]
    public async Task A_response_is_that_of_stock_razor(string method, string url, string shown)
    {
        foreach (var hook in new[] { ResponseHooks.Kestrel, ResponseHooks.Compression })
        {
            await using var stock = await PipelineSite.StartStockAsync(hook);
            await using var ours = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.AfterHook, hook);

            string expected = await stock.SendAsync(new(method), url, PipelineSite.FirstValue);

            Transcript.AssertShows(expected, shown);
            Transcript.AssertNoDifferences([Transcript.Difference(hook.Name, expected, await ours.SendAsync(new(method), url, PipelineSite.FirstValue))]);
        }
    }

    // Streams that minify or rewrite a page often take each write for a whole page.
    [Theory]
    [InlineData("links-nested")]
    [InlineData("delegates-run-late")]
    [InlineData("header-set-by-late-content-after-wide-characters")]
    public async Task A_short_page_arrives_in_one_write(string name)
    {
        var hook = Hook.None with
        {
            Middleware = application => application.Use((context, next) =>
            {
                context.Response.Body = new WriteNotingStream();
                return next(context);
            }),
        };
        await using var stock = await PipelineSite.StartStockAsync(hook);
        await using var ours = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.AfterHook, hook);

        string expected = await stock.SendAsync(HttpMethod.Get, PipelineCase.Named(name).Url, PipelineSite.FirstValue);

        Assert.Single(expected.Split('\n'), line => line.StartsWith("wrote ", StringComparison.Ordinal));
        Assert.Equal(expected, await ours.SendAsync(HttpMethod.Get, PipelineCase.Named(name).Url, PipelineSite.FirstValue));
    }

    private sealed class WriteNotingStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => Journal.Note($"wrote {count} bytes");
    }
}
