using System.Buffers;
using System.IO.Pipelines;
using System.Text;
using ViewEngine.Charsets;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Rendering;

namespace ViewEngine;

/// <summary>
/// A template that is ready to render, from any number of threads. A failed render throws
/// <see cref="TemplateException"/>, and has written nothing unless its output was large enough to be sent in parts.
/// Bytes are UTF-8 unless <see cref="RenderOptions.Charset"/> is set.
/// </summary>
/// <typeparam name="TModel">The type of its model.</typeparam>
public sealed class CompiledTemplate<TModel>
{
    private readonly TemplateDefinition _definition;
    private readonly RenderSettings _settings;

    internal CompiledTemplate(TemplateDefinition definition, RenderSettings settings) =>
        (_definition, _settings) = (definition, settings);

    /// <summary>The media type of its language, with the charset.</summary>
    internal string ContentType => _settings.Options.Charset is { } charset
        ? $"{_definition.Language.MediaType}; charset={charset.WebName}"
        : _definition.Language.Utf8ContentType;

    /// <summary>The same template with other options; those left unset stay as they are.</summary>
    public CompiledTemplate<TModel> With(RenderOptions options) =>
        With(options.Over(_settings.Options), _settings.StockCompatible, _settings.Framework);

    /// <summary>Renders to a string.</summary>
    public async ValueTask<string> RenderAsync(TModel model, CancellationToken cancellationToken = default)
    {
        if (_settings.Options.Charset is { } charset and not UTF8Encoding)
        {
            return await CharsetRenderer.RenderAsync(_settings, _definition, model, charset, cancellationToken)
                .ConfigureAwait(false);
        }

        var text = new RenderedText();
        await PageRenderer.RenderAsync(_settings, _definition, model, default, text, cancellationToken)
            .ConfigureAwait(false);
        return text.Text;
    }

    /// <summary>Renders as UTF-8 and flushes, waiting whenever the reader falls behind.</summary>
    public ValueTask RenderAsync(PipeWriter destination, TModel model, CancellationToken cancellationToken = default) =>
        RenderAsync(new Destination(destination), model, cancellationToken);

    /// <summary>Renders as UTF-8, without a byte-order mark, and flushes. The stream stays open.</summary>
    public ValueTask RenderAsync(Stream destination, TModel model, CancellationToken cancellationToken = default) =>
        RenderAsync(new Destination(destination), model, cancellationToken);

    /// <summary>Renders as UTF-8.</summary>
    public ValueTask RenderAsync(
        IBufferWriter<byte> destination,
        TModel model,
        CancellationToken cancellationToken = default) =>
        RenderAsync(new Destination(destination), model, cancellationToken);

    /// <summary>Renders as characters and flushes. The writer stays open.</summary>
    public ValueTask RenderAsync(TextWriter destination, TModel model, CancellationToken cancellationToken = default)
    {
        var target = new Destination(destination);
        var ownCharset = _settings.Options.Charset is null ? destination.Encoding : null;
        return ownCharset is null || OutputCharset.IsUnicodeEncoding(ownCharset)
            ? RenderAsync(target, model, cancellationToken)
            : CharsetRenderer.SendAsync(_settings, _definition, model, ownCharset, target, cancellationToken);
    }

    /// <summary>
    /// The same template with <paramref name="defaults"/> for what is unset. An engine's escaping options count as set.
    /// </summary>
    internal CompiledTemplate<TModel> WithDefaults(RenderOptions defaults)
    {
        var fallback = _settings.Host.HasEscapingOptions ? defaults with { Escaping = null } : defaults;
        var stockCompatible = _settings.StockCompatible ?? defaults.Escaping?.StockCompatible;
        if (stockCompatible is null && _settings.Host.PathWithUnseenUse is { } path)
        {
            defaults.Escaping?.Reminder?.Give(path);
        }

        var framework = _settings.Framework ?? defaults.Escaping?.DefuseInterpolation;
        return With(_settings.Options.Over(fallback), stockCompatible, framework);
    }

    private CompiledTemplate<TModel> With(RenderOptions options, bool? stock, InterpolatingFramework? framework) => new(
        _definition,
        _settings with { Options = options, EarlierStockCompatible = stock, EarlierFramework = framework });

    private ValueTask RenderAsync(Destination destination, TModel model, CancellationToken cancellationToken) =>
        _settings.Options.Charset is { } charset and not UTF8Encoding
            ? CharsetRenderer.SendAsync(_settings, _definition, model, charset, destination, cancellationToken)
            : PageRenderer.RenderAsync(_settings, _definition, model, destination, text: null, cancellationToken);
}
