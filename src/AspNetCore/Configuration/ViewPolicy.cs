using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.Policy;

namespace ViewEngine.AspNetCore;

/// <summary>
/// The application's options in the form that a render needs. It follows changes to the configuration.
/// </summary>
internal sealed class ViewPolicy : IDisposable
{
    // Views are escaped by their compiled code, so they stay protected in a host that never called AddViewEngine.
    private static readonly ViewPolicy Default = new();

    private readonly IDisposable? _subscription;
    private readonly StockReminder? _reminder;
    private readonly bool _encoderKeepsPaths;
    private Func<HttpContext, string?>? _nonce;

    public ViewPolicy(IOptionsMonitor<ViewEngineOptions> options, ILoggerFactory loggers, HtmlEncoder? encoder = null)
    {
        Encoder = encoder;
        _encoderKeepsPaths = encoder?.GetType() == HtmlEncoder.Default.GetType()
            && encoder.Encode(ChunkBuilder.PathCharacters) == ChunkBuilder.PathCharacters;
        var logger = loggers.CreateLogger(Log.Category);
        _reminder = new("ViewEngine:StockCompatible", logger.StockChoiceMissing);
        Apply(options.CurrentValue, logger);
        _subscription = options.OnChange(changed => Apply(changed, logger));
    }

    private ViewPolicy()
    {
    }

    public EscapingOptions Escaping { get; private set; } = new();

    public InterpolatingFramework Framework { get; private set; }

    public bool Defuses => Framework != InterpolatingFramework.None;

    /// <summary>The encoder that MVC gives each view, if it is known.</summary>
    public HtmlEncoder? Encoder { get; }

    /// <summary>Whether a link such as <c>/orders/7</c> is sure to pass the encoder and the rules unchanged.</summary>
    public bool KeepsPaths => _encoderKeepsPaths && Escaping.OwnRules is null;

    public static ViewPolicy Of(HttpContext context) => context.RequestServices?.GetService<ViewPolicy>() ?? Default;

    public string? NonceFor(HttpContext context) => _nonce?.Invoke(context) is { Length: > 0 } nonce ? nonce : null;

    /// <summary>Warns if the view is the first to depend on a choice that the application has not made.</summary>
    public void NoteView(Type view, string path)
    {
        if (Escaping.StockCompatible is null && _reminder is { IsGiven: false } && StockDependence.ExistsIn(view))
        {
            _reminder.Give(path);
        }
    }

    public void Dispose() => _subscription?.Dispose();

    private void Apply(ViewEngineOptions options, ILogger logger)
    {
        var escaping = new EscapingOptions
        {
            BlockedValues = options.BlockedValues,
            StockCompatible = options.StockCompatible,
            DefuseInterpolation = options.DefuseInterpolation,
            Reminder = _reminder,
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
        Framework = options.DefuseInterpolation ?? InterpolatingFramework.None;
        _nonce = options.Nonce;
        if (options.BlockedValues == BlockedValueAction.ReportOnly)
        {
            logger.ReportOnly();
        }
    }
}
