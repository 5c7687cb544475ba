using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace ViewEngine.AspNetCore;

/// <summary>
/// The application's options in the form that a render needs. It follows changes to the configuration.
/// </summary>
internal sealed class ViewPolicy : IDisposable
{
    // Views are escaped by their compiled code, so they stay protected in a host that never called AddViewEngine.
    private static readonly ViewPolicy Default = new();

    private readonly IDisposable? _subscription;
    private Func<HttpContext, string?>? _nonce;

    public ViewPolicy(IOptionsMonitor<ViewEngineOptions> options, ILoggerFactory loggers, HtmlEncoder? encoder = null)
    {
        Encoder = encoder;
        var logger = loggers.CreateLogger(Log.Category);
        Apply(options.CurrentValue, logger);
        _subscription = options.OnChange(changed => Apply(changed, logger));
    }

    private ViewPolicy()
    {
    }

    public EscapingOptions Escaping { get; private set; } = new();

    /// <summary>The encoder that MVC gives each view, if it is known.</summary>
    public HtmlEncoder? Encoder { get; }

    public static ViewPolicy Of(HttpContext context) => context.RequestServices?.GetService<ViewPolicy>() ?? Default;

    public string? NonceFor(HttpContext context) => _nonce?.Invoke(context) is { Length: > 0 } nonce ? nonce : null;

    public void Dispose() => _subscription?.Dispose();

    private void Apply(ViewEngineOptions options, ILogger logger)
    {
        var escaping = new EscapingOptions
        {
            BlockedValues = options.BlockedValues,
            Rules = options.Rules,
            JsonOptions = options.JsonOptions,
            OnBlocked = blocked =>
                logger.BlockedValue(blocked.Path, blocked.Line, blocked.Column, blocked.Code, blocked.Message),
        };
        foreach (string host in options.AllowedHosts)
        {
            escaping.AllowedHosts.Add(host);
        }

        Escaping = escaping;
        _nonce = options.Nonce;
        if (options.BlockedValues == BlockedValueAction.ReportOnly)
        {
            logger.ReportOnly();
        }
    }
}
