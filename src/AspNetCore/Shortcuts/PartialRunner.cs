using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.AspNetCore.Buffering;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>
/// Does for <c>&lt;partial&gt;</c> what MVC's tag helper and <see cref="RazorView"/> do, with one lookup and one buffer
/// for all the rows of a page. It serves one element at a time, whose properties it has.
/// </summary>
internal sealed class PartialRunner(ICompositeViewEngine engines, IViewBufferScope buffers, StockEngine engine)
    : PartialTagHelper(engines, buffers)
{
    private readonly PartialFinder _finder = new(engine);
    private readonly TagHelperOutput _output = new(tagName: null, [], (_, _) => throw new NotSupportedException());
    private TextWriter? _writer;
    private bool _isBusy;

    /// <returns>Null if the application has a say in how partials are made or found.</returns>
    public static PartialRunner? TryCreate(IServiceProvider services) =>
        services.CreatePlainly<PartialTagHelper>()
        && services.GetService<ICompositeViewEngine>() is { } engines
        && StockEngine.Of(engines) is { } engine
            ? new(engines, services.GetRequiredService<IViewBufferScope>(), engine)
            : null;

    /// <returns>Itself, for the view to set its properties. Null if MVC must run this element.</returns>
    public PartialRunner? TryBegin(ViewContext caller)
    {
        // After an exception it stays busy, and the page's other partials go MVC's way.
        if (_isBusy || engine.IsWatched)
        {
            return null;
        }

        _isBusy = true;
        (Name, FallbackName, Optional) = (null, null, false);
        (Model, ViewData, ViewContext) = (null, null, caller);
        return this;
    }

    /// <returns>The element's output, which must be written before <see cref="End"/>.</returns>
    public async ValueTask<TagHelperOutput> RunAsync(RazorPageBase caller, bool hasModel)
    {
        var context = ViewContext;
        var found = _finder.Find(context, Name);
        if (found is null && !string.IsNullOrEmpty(FallbackName))
        {
            found = _finder.Find(context, FallbackName);
        }

        _output.Content.Clear();
        if (found is var (page, type))
        {
            object? model = hasModel ? Model : context.ViewData.Model;
            var data = type.NewData(ViewData ?? context.ViewData, model);
            var writer = _writer ??= NewWriter(caller);
            var body = ((IHtmlContentBuilder)MvcBuffers.BufferOf(writer)).Clear();
            await RenderAsync(page, new(context, engine.ViewOf(page), data, writer), body);
            _output.Content.AppendHtml(body);
        }
        else if (!Optional)
        {
            // It fails, with MVC's message.
            await ProcessAsync(new([], new Dictionary<object, object>(), uniqueId: ""), _output);
        }

        return _output;
    }

    public void End() => _isBusy = false;

    // MVC's writer is internal, and this is the one way to be given a new one.
    private static TextWriter NewWriter(RazorPageBase caller)
    {
        caller.StartTagHelperWritingScope(null!);
        var writer = caller.ViewContext.Writer;
        caller.EndTagHelperWritingScope();
        return writer;
    }

    private async ValueTask RenderAsync(IRazorPage page, ViewContext context, IHtmlContent body)
    {
        var (writer, callerPath) = (context.Writer, context.ExecutingFilePath);
        try
        {
            context.ExecutingFilePath = page.Path;
            page.ViewContext = context;
            engine.Activator.Activate(page, context);
            await page.ExecuteAsync();
            if (!string.IsNullOrEmpty(page.Layout))
            {
                (context.Writer, context.ExecutingFilePath) = (writer, callerPath);
                var finished = new FinishedPage(page, body, engine.Activator);
                await (engine with { Activator = finished }).ViewOf(finished).RenderAsync(context);
            }
        }
        finally
        {
            // What a partial's function writes after the partial has ended goes nowhere, as under stock Razor.
            context.Writer = TextWriter.Null;
            context.ExecutingFilePath = callerPath;
        }
    }
}
