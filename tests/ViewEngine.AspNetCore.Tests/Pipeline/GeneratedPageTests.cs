using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Features;
using ViewEngine.Tests;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>Partials, tag helpers, delegates and writers, nested in one another at random, give stock Razor's page.</summary>
public sealed class GeneratedPageTests
{
    [Fact]
    public async Task Generated_pages_are_those_of_stock_razor()
    {
        // When content that is made late meets a flush, MVC writes synchronously.
        var hook = Hook.None with
        {
            Middleware = application => application.Use((context, next) =>
            {
                context.Features.Get<IHttpBodyControlFeature>().AllowSynchronousIO = true;
                return next(context);
            }),
        };
        await using var stock = await PipelineSite.StartStockAsync(hook);
        await using var ours = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.AfterHook, hook);
        var seeds = new Random(RunSize.Seed);
        long characters = 0;

        for (int page = 0; page < RunSize.Templates; page++)
        {
            string url = $"/Shop/Show?view=_Generated&seed={seeds.Next()}";
            string expected = await stock.SendAsync(HttpMethod.Get, url, PipelineSite.FirstValue);
            characters += expected.Length;

            Assert.DoesNotContain("failed with ", expected);
            Transcript.AssertNoDifferences([Transcript.Difference(url, expected, await ours.SendAsync(HttpMethod.Get, url, PipelineSite.FirstValue))]);
        }

        Assert.InRange(characters / RunSize.Templates, 10_000, 1_000_000);
    }
}
