using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using ViewEngine.CompilerServices;
using ViewEngine.Rendering;
using ViewEngine.Shared;
using ViewEngine.Views;

namespace ViewEngine;

/// <summary>What a template's code can use, under MVC's names. A base class for <c>@inherits</c> derives from <see cref="Template{TModel}"/>.</summary>
public abstract partial class Template
{
    private RenderContext? _context;
    private ViewDataDictionary? _viewData;
    private HtmlHelper? _html;
    private bool _sharesViewData;

    private protected Template()
    {
    }

    /// <summary>Values shared with layouts. A partial gets a copy.</summary>
    public ViewDataDictionary ViewData => _viewData ??= _sharesViewData ? Parent!.ViewData : new(InheritedViewData ?? []);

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
    public TemplateOutput ContextualOutput => Context.Output;

    internal RenderContext Context => _context ?? throw new InvalidOperationException("The template is used after its render has ended.");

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

    /// <summary>Renders a Razor delegate now, as in <c>Capture(@&lt;b&gt;@name&lt;/b&gt;)</c>, to be written later.</summary>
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

    internal void Begin(RenderContext context, Template? parent, bool sharesViewData, ViewDataDictionary? viewData = null)
    {
        _context = context;
        Parent = parent;
        _sharesViewData = sharesViewData;
        _viewData = viewData is null ? null : new(viewData);
        _layout = null;
    }

    /// <summary>Cuts it off from its buffer, which another render will use.</summary>
    internal void End()
    {
        _context = null;
        Body?.Expire();
    }

    /// <summary>Points its writes at another render, for a delegate that outlives its own.</summary>
    /// <returns>Where they went before.</returns>
    internal RenderContext? Bind(RenderContext? context)
    {
        (context, _context) = (_context, context);
        return context;
    }

    internal void SetModel<T>(T model)
    {
        if (typeof(T) != typeof(object) && this is Template<T> typed)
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
    protected HelperResult DefineDelegate(Func<Task> body) => new(this, body);

    /// <summary>Gets the value of an <c>@inject</c>. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected T Inject<T>() => Context.Settings.Options.Services?.GetService(typeof(T)) is T service
        ? service
        : throw new RenderException(DiagnosticCodes.MissingService, $"No service of type {typeof(T)} is there to inject. Register it with the provider in the Services option.");

    private protected abstract void SetUntypedModel(object? model);
}
