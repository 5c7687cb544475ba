using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>Renders that run at the same time get nothing of each other's pages.</summary>
public sealed class ThreadTests
{
    private const string View = "rows-that-wait";

    private static readonly string[] Values = [.. Enumerable.Range(0, 200).Select(number => $"<{number}{new string('x', number)}")];

    private static readonly Hook SharableScope = Hook.None with { Services = services => services.AddScoped<IViewBufferScope, UnpooledBufferScope>() };

    [Fact]
    public Task Requests_at_the_same_time() =>
        CompareAsync(ResponseHooks.Kestrel, (site, value) => site.SendAsync(HttpMethod.Get, PipelineCase.Named(View).Url, value));

    [Fact]
    public Task Partials_of_one_request_on_several_threads() =>
        CompareAsync(SharableScope, (site, value) => site.SendAsync(HttpMethod.Get, "/Shop/Show?view=_RowsOnThreads", value));

    [Fact]
    public Task Strings_from_a_scope_each() => CompareAsync(Hook.None, async (site, value) =>
    {
        await using var scope = site.Services.CreateAsyncScope();
        return await RenderAsync(scope.ServiceProvider, value);
    });

    [Fact]
    public Task Strings_from_the_root_provider() => CompareAsync(SharableScope, (site, value) => RenderAsync(site.Services, value));

    [Fact]
    public Task Strings_from_the_root_provider_in_turn() => CompareAsync(Hook.None, (site, value) => RenderAsync(site.Services, value), atOnce: 1);

    private static async Task CompareAsync(Hook hook, Func<PipelineSite, string, Task<string>> render, int atOnce = 16)
    {
        await using var stock = await PipelineSite.StartStockAsync(hook);
        await using var ours = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.AfterHook, hook);
        string[] pages = new string[Values.Length];

        await Parallel.ForAsync(0, Values.Length, new ParallelOptions { MaxDegreeOfParallelism = atOnce }, async (index, _) => pages[index] = await render(ours, Values[index]));

        foreach (var (value, page) in Values.Zip(pages))
        {
            Transcript.AssertShows(page, $"<li>1 &lt;{value[1..]}</li>");
            Transcript.AssertNoDifferences([Transcript.Difference(value, await render(stock, value), page)]);
        }
    }

    // As applications render e-mail.
    private static async Task<string> RenderAsync(IServiceProvider services, string value)
    {
        var action = new ActionContext(new DefaultHttpContext { RequestServices = services }, new(), new());
        var view = services.GetRequiredService<IRazorViewEngine>().FindView(action, View, isMainPage: true).View;
        var data = new ViewDataDictionary<Shelf>(new EmptyModelMetadataProvider(), action.ModelState) { Model = new(value) };
        var tempData = new TempDataDictionary(action.HttpContext, services.GetRequiredService<ITempDataProvider>());
        await using var writer = new StringWriter();
        await view.RenderAsync(new ViewContext(action, view, data, tempData, writer, new()));
        return writer.ToString();
    }
}
