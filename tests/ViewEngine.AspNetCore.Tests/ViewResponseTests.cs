using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>What a client gets from an MVC view: its charset, and its failures.</summary>
public sealed class ViewResponseTests
{
    private static readonly CompiledViews Views = CompiledViews.Protected(
    [
        ("Texts", "<p title=\"@Model.V\">Köln 🙂</p><script>f('@Model.V')</script>"),
        ("InName", "<p 🙂>"),
        ("Throws", "<p>half a page @int.Parse(Model.V)</p>"),
        ("ThrowsLate", "<p>half a page</p>@await FlushAsync()@int.Parse(Model.V)"),
    ]);

    [Fact]
    public async Task What_the_responses_charset_lacks_gets_the_escape_of_its_place()
    {
        await using var site = await TestSite.StartAsync(Views.Assembly);

        var response = await site.Client.GetAsync("/Show?view=Texts&value=é你&contentType=text/html;charset=iso-8859-1");

        Assert.Equal("iso-8859-1", response.Content.Headers.ContentType.CharSet);
        Assert.Equal(
            "<p title=\"é&#x4F60;\">Köln &#x1F642;</p><script>f('é\\u4F60')</script>",
            Encoding.Latin1.GetString(await response.Content.ReadAsByteArrayAsync()));
    }

    [Theory]
    [InlineData("view=Throws&value=x", "FormatException")]
    [InlineData("view=Throws&value=x&contentType=text/html;charset=us-ascii", "FormatException")]
    [InlineData("view=InName&value=x&contentType=text/html;charset=us-ascii", "TemplateException")]
    public async Task A_view_that_fails_before_a_flush_has_sent_nothing(string query, string exception)
    {
        await using var site = await TestSite.StartAsync(Views.Assembly, map: application => application.UseExceptionHandler(new ExceptionHandlerOptions
        {
            ExceptionHandler = context => context.Response.WriteAsync(context.Features.Get<Microsoft.AspNetCore.Diagnostics.IExceptionHandlerFeature>().Error.GetType().Name),
        }));

        var response = await site.Client.GetAsync($"/Show?{query}");

        Assert.Equal((HttpStatusCode.InternalServerError, exception), (response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task A_view_that_fails_after_a_flush_aborts_the_response()
    {
        await using var site = await TestSite.StartAsync(Views.Assembly);

        var response = await site.Client.GetAsync("/Show?view=ThrowsLate&value=x", HttpCompletionOption.ResponseHeadersRead);

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        await Assert.ThrowsAsync<HttpRequestException>(() => response.Content.ReadAsStringAsync());
    }
}
