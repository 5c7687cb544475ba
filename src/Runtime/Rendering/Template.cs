using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ViewEngine.CompilerServices;
using ViewEngine.Rendering;
using ViewEngine.Shared;
using ViewEngine.Views;

namespace ViewEngine;

/// <summary>
/// What a template's code can use, under MVC's names. A base class for <c>@inherits</c> derives from
/// <see cref="Template{TModel}"/>.
/// </summary>
public abstract partial class Template
{
    private RenderContext? _context;
    private TemplateOutput? _output;
    private ViewDataDictionary? _viewData;
    private HtmlHelper? _html;
    private bool _sharesViewData;

    private protected Template()
    {
    }

    /// <summary>Values shared with layouts. A partial gets a copy.</summary>
    public ViewDataDictionary ViewData =>
        _viewData ??= _sharesViewData ? Parent!.ViewData : new(InheritedViewData ?? []);

    /// <summary>The entries of <see cref="ViewData"/> as members.</summary>
    public dynamic ViewBag
    {
        [RequiresDynamicCode(DynamicViewData.Reason)]
        get => new DynamicViewData(ViewData, Context.Host);
    }

    /// <summary>Partials and raw content.</summary>
    public HtmlHelper Html => _html ??= new(this);

    /// <summary>JSON as MVC writes it.</summary>
    public JsonHelper Json => new(Context.Settings.Escaping);

    /// <summary>Cancelled when the render is; pass it to what the template awaits.</summary>
    public CancellationToken RenderAborted => Context.CancellationToken;

    /// <summary>What generated code writes to.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TemplateOutput ContextualOutput
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _output ?? ThrowEnded().Output;
    }

    internal RenderContext Context => _context ?? ThrowEnded();

    internal bool IsRunning => _context is not null;

    /// <summary>The number of the context that made it.</summary>
    internal ulong Maker { get; set; }

    internal TemplateDefinition Definition { get; set; } = null!;

    /// <summary>The caller of a partial, or what a layout is put around.</summary>
    internal Template? Parent { get; private set; }

    internal abstract object? UntypedModel { get; }

    private IEnumerable<KeyValuePair<string, object?>>? InheritedViewData =>
        Parent is null ? _context?.Settings.Options.ViewData : Parent._viewData ?? Parent.InheritedViewData;

    /// <summary>Runs the template's body.</summary>
    public abstract Task ExecuteAsync();

    /// <summary>Sends what has been written, unless a layout or a capture still needs it.</summary>
    /// <returns>Nothing to write, so that it can stand in <c>@await FlushAsync()</c>.</returns>
    public async Task<HtmlString> FlushAsync()
    {
        await Context.FlushAsync().ConfigureAwait(false);
        return HtmlString.Empty;
    }

    /// <summary>Writes a value as element text.</summary>
    public void Write(object? value) => ContextualOutput.Append(value);

    /// <summary>Writes trusted HTML.</summary>
    public void WriteLiteral(object? value) => ContextualOutput.Append(new HtmlString(value?.ToString()));

    /// <summary>
    /// Renders a Razor delegate now, as in <c>Capture(@&lt;b&gt;@name&lt;/b&gt;)</c>, to be written later.
    /// </summary>
    public Fragment Capture(Func<object?, object?> markup) => Capture(() => Write(markup(null)));

    /// <summary>Collects what <paramref name="write"/> writes, to be written later.</summary>
    public Fragment Capture(Action write) => CaptureAsync(() =>
    {
        write();
        return Task.CompletedTask;
    }).GetAwaiter().GetResult();

    /// <summary>Collects what <paramref name="write"/> writes, to be written later.</summary>
    public async Task<Fragment> CaptureAsync(Func<Task> write)
    {
        var output = ContextualOutput;
        output.BeginCapture();
        try
        {
            await write().ConfigureAwait(false);
        }
        catch
        {
            output.AbandonCapture();
            throw;
        }

        return output.EndCapture();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Begin(
        RenderContext context,
        Template? parent,
        bool sharesViewData,
        ViewDataDictionary? viewData = null)
    {
        Bind(context);
        Parent = parent;
        _sharesViewData = sharesViewData;
        if (viewData is not null)
        {
            _viewData = new(viewData);
        }
    }

    /// <summary>Cuts it off from its buffer, which another render will use.</summary>
    internal void End()
    {
        if (Body is not null)
        {
            // A layout that handed over to one in another language has no context left.
            var body = Body.Expire();
            _context?.Recycle(body);
        }

        (_context, _output) = (null, null);
        if (Definition.Traits.HasFlag(TemplateTraits.Reusable))
        {
            (Parent, _viewData, _layout, Body, BodyUsed) = (null, null, null, null, false);
            ClearModel();
        }
    }

    /// <summary>Points its writes at another render, for a delegate that outlives its own.</summary>
    /// <returns>Where they went before.</returns>
    internal RenderContext? Bind(RenderContext? context)
    {
        var previous = _context;
        _context = context;
        _output = context?.Output;
        return previous;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void SetModel<T>(T model)
    {
        if (typeof(T).IsValueType && this is Template<T> typed)
        {
            typed.Model = model;
        }
        else
        {
            SetUntypedModel(model);
        }
    }

    /// <summary>Makes what a Razor delegate returns. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected HelperResult DefineDelegate(Func<Task> body)
    {
        // It may run after the templates that the data comes from have ended.
        _ = ViewData;
        return new(this, body);
    }

    /// <summary>Gets the value of an <c>@inject</c>. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected T Inject<T>() => Context.Settings.Options.Services?.GetService(typeof(T)) is T service
        ? service
        : throw new RenderException(
            DiagnosticCodes.MissingService,
            $"No service of type {typeof(T)} is there to inject. "
            + "Register it with the provider in the Services option.");

    private protected abstract void SetUntypedModel(object? model);

    private protected abstract void ClearModel();

    [DoesNotReturn]
    private static RenderContext ThrowEnded() =>
        throw new InvalidOperationException("The template is used after its render has ended.");
}
