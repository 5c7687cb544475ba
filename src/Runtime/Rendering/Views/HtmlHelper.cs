using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Rendering;

namespace ViewEngine.Views;

/// <summary>A template's <c>Html</c>: partials and raw content, under MVC's names.</summary>
[SuppressMessage("Performance", "CA1822:Mark members as static", Justification = "Views call them on the instance.")]
public sealed class HtmlHelper
{
    private readonly Template _template;

    internal HtmlHelper(Template template) => _template = template;

    /// <summary>
    /// Lets the value's text pass unencoded. It still cannot close the attribute, string or script it stands in.
    /// </summary>
    public HtmlString Raw(object? value) => new(value?.ToString());

    /// <summary>The value's text with entities for HTML's special characters.</summary>
    public string Encode(object? value) => Encoders.TextInHtml.Encode(value?.ToString() ?? "");

    /// <summary>Renders a partial with this template's model.</summary>
    public Task<IHtmlContent> PartialAsync(string partialViewName, ViewDataDictionary? viewData = null) =>
        PartialAsync(partialViewName, _template.UntypedModel, viewData);

    /// <summary>Renders a partial with the given model.</summary>
    public Task<IHtmlContent> PartialAsync(
        string partialViewName,
        object? model,
        ViewDataDictionary? viewData = null) =>
        PartialRenderer.CaptureAsync(_template, partialViewName, model, viewData);

    /// <summary>Writes a partial here, with this template's model.</summary>
    public Task RenderPartialAsync(string partialViewName, ViewDataDictionary? viewData = null) =>
        RenderPartialAsync(partialViewName, _template.UntypedModel, viewData);

    /// <summary>Writes a partial here, with the given model.</summary>
    public Task RenderPartialAsync(string partialViewName, object? model, ViewDataDictionary? viewData = null) =>
        PartialRenderer.WriteAsync(_template, partialViewName, model, viewData);

    /// <summary>Writes a partial here, without boxing its model.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Task RenderPartialAsync<TModel>(string partialViewName, TModel model, ViewDataDictionary? viewData = null) =>
        PartialRenderer.WriteAsync(_template, partialViewName, model, viewData);

    /// <summary>Waits for <see cref="PartialAsync(string, ViewDataDictionary?)"/>.</summary>
    public IHtmlContent Partial(string partialViewName, ViewDataDictionary? viewData = null) =>
        Partial(partialViewName, _template.UntypedModel, viewData);

    /// <summary>Waits for <see cref="PartialAsync(string, object?, ViewDataDictionary?)"/>.</summary>
    public IHtmlContent Partial(string partialViewName, object? model, ViewDataDictionary? viewData = null) =>
        PartialAsync(partialViewName, model, viewData).GetAwaiter().GetResult();

    /// <summary>Waits for <see cref="RenderPartialAsync(string, ViewDataDictionary?)"/>.</summary>
    public void RenderPartial(string partialViewName, ViewDataDictionary? viewData = null) =>
        RenderPartial(partialViewName, _template.UntypedModel, viewData);

    /// <summary>Waits for <see cref="RenderPartialAsync(string, object?, ViewDataDictionary?)"/>.</summary>
    public void RenderPartial(string partialViewName, object? model, ViewDataDictionary? viewData = null) =>
        _template.ContextualOutput.AppendFromAnyLanguage((Fragment)Partial(partialViewName, model, viewData));
}
