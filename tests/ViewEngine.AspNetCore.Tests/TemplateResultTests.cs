using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>The templates in Templates/, which this project's own build compiled, alone and as results.</summary>
public sealed class TemplateResultTests
{
    [Fact]
    public async Task A_built_template_finds_its_imports_view_start_layout_and_partial()
    {
        CompiledTemplate<CaseModel> template = Templates.Mail.OrderSent;
        Assert.Equal("<main><b>A &amp; B</b></main>", await template.RenderAsync(new("A & B")));
    }

    [Theory]
    [InlineData("Absent", "VE0020")]
    [InlineData("../Outside", "VE0031")]
    public async Task A_name_that_the_build_does_not_have_is_an_error_at_its_line(string name, string code)
    {
        var error = (await Assert.ThrowsAsync<TemplateException>(async () => await Templates.Include.RenderAsync(name))).Diagnostics.Single();
        Assert.Equal((code, "Include.cshtml", 2), (error.Code, Path.GetFileName(error.Path), error.Line));
    }

    [Fact]
    public async Task The_project_names_its_own_script_functions()
    {
        var template = Templates.OwnFunctions.With(new() { Escaping = new() { StockCompatible = true } });
        Assert.Contains(
            @"$.notice({ message: '\u0026amp;\u0026lt;' }); box.bodyHtml = '\u0026amp;\u0026lt;'; box.label(1, '\u0026\u003C');",
            await template.RenderAsync("&<"));
    }

    [Fact]
    public async Task A_result_has_the_applications_services_nonce_and_log()
    {
        await using var site = await StartAsync(() => Templates.Link.ToResult("javascript:f()", StatusCodes.Status404NotFound));
        using var response = await site.Client.GetAsync("/page");

        Assert.Equal((HttpStatusCode.NotFound, "text/html; charset=utf-8"), (response.StatusCode, response.Content.Headers.ContentType.ToString()));
        Assert.Equal(
            """<a data-url="about:invalid#blocked">Production</a><script nonce="n1">f("javascript:f()")</script>""",
            await response.Content.ReadAsStringAsync());
        Assert.Contains("Link.cshtml(3,", site.Log.Last());
    }

    [Fact]
    public async Task A_result_knows_the_content_types_of_asp_net_core()
    {
        await using var site = await StartAsync(() => Templates.Link.ToResult(new HtmlString("a.b")));
        Assert.EndsWith("f(a.b)</script>", await site.Client.GetStringAsync("/page"));
    }

    [Fact]
    public async Task A_failure_before_the_first_flush_leaves_the_response_to_the_error_handler()
    {
        await using var site = await StartAsync(() => Templates.Rows.ToResult(Enumerable.Range(0, 10).Select(row => 1 / (9 - row))));
        using var response = await site.Client.GetAsync("/page");

        Assert.Equal((HttpStatusCode.InternalServerError, "Sorry"), (response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task A_failure_after_it_aborts_the_connection_even_if_the_exception_is_swallowed()
    {
        await using var site = await StartAsync(() => Templates.Rows.ToResult(Enumerable.Range(0, 100_000).Select(row => 1 / (99_999 - row))));
        await Assert.ThrowsAsync<HttpRequestException>(() => site.Client.GetAsync("/page"));
    }

    [Fact]
    public async Task A_client_that_disconnects_stops_the_render()
    {
        var stopped = new TaskCompletionSource();
        await using var site = await StartAsync(() => Templates.Rows.ToResult(Endless()));
        using (var response = await site.Client.GetAsync("/page", HttpCompletionOption.ResponseHeadersRead))
        {
            Assert.False(stopped.Task.IsCompleted);
            await (await response.Content.ReadAsStreamAsync()).DisposeAsync();
        }

        await stopped.Task.WaitAsync(TimeSpan.FromMinutes(1));

        IEnumerable<int> Endless()
        {
            try
            {
                while (true)
                {
                    yield return 1;
                }
            }
            finally
            {
                stopped.SetResult();
            }
        }
    }

    private static Task<TestSite> StartAsync(Func<IResult> page) => TestSite.StartAsync(
        null,
        builder => builder.Services.AddViewEngine(options => options.Nonce = _ => "n1"),
        application =>
        {
            application.Use(SwallowAsync);
            application.MapGet("/page", page);
        });

    private static async Task SwallowAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (TemplateException)
        {
            if (!context.Response.HasStarted)
            {
                context.Response.StatusCode = StatusCodes.Status500InternalServerError;
                await context.Response.WriteAsync("Sorry");
            }
        }
    }
}
