using System.Collections.Concurrent;
using System.IO.Compression;
using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>Where an application calls <c>AddViewEngine</c>.</summary>
public enum Registration
{
    Never,
    BeforeMvc,
    BeforeHook,
    AfterHook,
}

/// <summary>A started application that serves the cases and gives a transcript of each request.</summary>
internal sealed class PipelineSite : IAsyncDisposable
{
    public const string FirstValue = "a<b";
    public const string SecondValue = "second&longer";

    private const string RequestHeader = "X-Request";

    private readonly ConcurrentDictionary<string, TaskCompletionSource<string>> _journals = new();
    private WebApplication _application;
    private HttpClient _client;

    public IServiceProvider Services => _application.Services;

    public static Task<PipelineSite> StartStockAsync(Hook hook) => StartAsync(PipelineViews.Stock, Registration.Never, hook);

    public static async Task<PipelineSite> StartAsync(PipelineViews views, Registration registration, Hook hook)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = typeof(PipelineSite).Assembly.GetName().Name });
        _ = hook.UsesKestrel ? builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0") : builder.WebHost.UseTestServer();
        AddViewEngineAt(Registration.BeforeMvc);
        builder.Services.AddSingleton<Kept>().AddTransient<ContextAware>().AddKeyedSingleton("key", new Item(9, "keyed"));
        builder.Services.AddMvc().ConfigureApplicationPartManager(parts =>
        {
            parts.ApplicationParts.Add(views);
            parts.FeatureProviders.Add(new OwnControllers());
        });
        AddViewEngineAt(Registration.BeforeHook);
        hook.Services(builder.Services);
        AddViewEngineAt(Registration.AfterHook);

        var site = new PipelineSite { _application = builder.Build() };
        site._application.Use(site.RecordAsync);
        hook.Middleware(site._application);
        hook.Routes(site._application);
        await site._application.StartAsync();
        site._client = hook.UsesKestrel
            ? new(new SocketsHttpHandler { UseProxy = false, UseCookies = false }) { BaseAddress = new(site._application.Urls.Single()) }
            : site._application.GetTestClient();
        return site;

        void AddViewEngineAt(Registration place)
        {
            if (place == registration)
            {
                builder.Services.AddViewEngine();
            }
        }
    }

    /// <summary>
    /// Requests the URL with one value, with another and with the first again. The later requests find MVC's caches filled,
    /// and any pooled memory used.
    /// </summary>
    public async Task<string> VisitAsync(string url) =>
        await SendAsync(HttpMethod.Get, url, FirstValue) + await SendAsync(HttpMethod.Get, url, SecondValue) + await SendAsync(HttpMethod.Get, url, FirstValue);

    /// <param name="value">What the views get as <c>Model.V</c>. Both compilers spell <c>&lt;</c> and <c>&amp;</c> alike.</param>
    public async Task<string> SendAsync(HttpMethod method, string url, string value)
    {
        string id = Guid.NewGuid().ToString();
        var journal = _journals[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        using var request = new HttpRequestMessage(method, $"{url}{(url.Contains('?') ? '&' : '?')}value={Uri.EscapeDataString(value)}");
        request.Headers.Add(RequestHeader, id);
        request.Headers.Host = "shop.test";
        request.Headers.AcceptEncoding.ParseAdd("gzip");
        using var response = await _client.SendAsync(request);
        var headers = response.Headers.Concat(response.Content.Headers)
            .Where(header => header.Key is not ("Date" or "Age"))
            .Select(header => $"{header.Key}: {string.Join(", ", header.Value)}\n");
        return $"status {(int)response.StatusCode}\n{string.Concat(headers)}{await ReadBodyAsync(response.Content)}\n{await journal.Task}\n";
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _application.DisposeAsync();
    }

    // Strict, and with any byte order mark kept, so that equal texts mean equal bytes.
    private static async Task<string> ReadBodyAsync(HttpContent content)
    {
        using var bytes = new MemoryStream();
        var sent = await content.ReadAsStreamAsync();
        await using var body = content.Headers.ContentEncoding.Contains("gzip") ? new GZipStream(sent, CompressionMode.Decompress) : sent;
        await body.CopyToAsync(bytes);
        string charset = content.Headers.ContentType?.CharSet ?? "utf-8";
        return Encoding.GetEncoding(charset, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback).GetString(bytes.ToArray());
    }

    // A failure does not abort the connection here, so what was sent before it can be compared.
    private async Task RecordAsync(HttpContext context, RequestDelegate next)
    {
        var journal = Journal.Begin();
        try
        {
            await next(context);
        }
        catch (Exception failure)
        {
            Journal.Note($"failed with {failure.GetType().Name}: {failure.Message}");
            if (!context.Response.HasStarted)
            {
                context.Response.Clear();
                context.Response.StatusCode = StatusCodes.Status500InternalServerError;
            }
        }

        _journals.Remove(context.Request.Headers[RequestHeader], out var waiting);
        waiting.SetResult(string.Join('\n', journal));
    }

    /// <summary>Serves this folder's controllers, which are internal so that the other tests' applications do not find them.</summary>
    private sealed class OwnControllers : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
        {
            feature.Controllers.Clear();
            feature.Controllers.Add(typeof(ShopController).GetTypeInfo());
            feature.Controllers.Add(typeof(StaffController).GetTypeInfo());
        }
    }
}
