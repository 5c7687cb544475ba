using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>The ways to change what becomes of a page after it is rendered.</summary>
internal static class ResponseHooks
{
    public static Hook Kestrel { get; } = new("Kestrel", "Server: Kestrel") { UsesKestrel = true };

    public static Hook Compression { get; } = new("compression", "Content-Encoding: gzip")
    {
        UsesKestrel = true,
        Services = services => services.AddResponseCompression(),
        Middleware = application => application.UseResponseCompression(),
    };

    public static IReadOnlyList<Hook> All { get; } =
    [
        Kestrel,
        Compression,
        new("middleware that rewrites the body", "<li class=\"rewritten\">")
        {
            Middleware = application => application.Use((context, next) => RewriteAsync(context.Response, () => next(context))),
        },
        new("filter that rewrites the body", "<li class=\"rewritten\">")
        {
            Services = services => services.Configure<MvcOptions>(options =>
                options.Filters.Add(new ResultFilter((context, next) => RewriteAsync(context.HttpContext.Response, () => next())))),
        },
        new("middleware that writes around the page", "[stream][pipe]")
        {
            UsesKestrel = true,
            Middleware = application => application.Use(async (context, next) =>
            {
                await next(context);
                Journal.Note($"started: {context.Response.HasStarted}");
                await context.Response.Body.WriteAsync("[stream]"u8.ToArray());
                await context.Response.BodyWriter.WriteAsync("[pipe]"u8.ToArray());
            }),
        },
        new("header that is set when the response starts", "X-Late: 1")
        {
            UsesKestrel = true,
            Middleware = application => application.Use((context, next) =>
            {
                context.Response.OnStarting(() => Task.FromResult(context.Response.Headers["X-Late"] = "1"));
                return next(context);
            }),
        },
        new("output cache", "served from the cache")
        {
            Services = services => services.AddOutputCache(options => options.AddBasePolicy(policy => policy.Cache())),
            Middleware = application => application.Use(NoteCacheHitAsync).UseOutputCache(),
        },
        new("response cache", "served from the cache")
        {
            Services = services => services.AddResponseCaching().Configure<MvcOptions>(options =>
                options.Filters.Add(new ResponseCacheAttribute { Duration = 600, VaryByQueryKeys = ["*"] })),
            Middleware = application => application.Use(NoteCacheHitAsync).UseResponseCaching(),
        },
    ];

    private static async Task NoteCacheHitAsync(HttpContext context, RequestDelegate next)
    {
        await next(context);
        Journal.Note(context.Response.Headers.Age.Count > 0 ? "served from the cache" : "rendered");
    }

    private static async Task RewriteAsync(HttpResponse response, Func<Task> next)
    {
        var original = response.Body;
        using var collected = new FlushNotingStream();
        response.Body = collected;
        try
        {
            await next();
        }
        finally
        {
            response.Body = original;
        }

        // Latin-1 gives each byte back as it was.
        string page = Encoding.Latin1.GetString(collected.ToArray()).Replace("<li>", "<li class=\"rewritten\">", StringComparison.Ordinal);
        response.ContentLength = page.Length;
        await original.WriteAsync(Encoding.Latin1.GetBytes(page));
    }

    private sealed class FlushNotingStream : MemoryStream
    {
        public override void Flush() => Journal.Note($"flushed after {Length} bytes");
    }
}

internal sealed class ResultFilter(Func<ResultExecutingContext, ResultExecutionDelegate, Task> run) : IAsyncResultFilter
{
    public Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next) => run(context, next);
}
