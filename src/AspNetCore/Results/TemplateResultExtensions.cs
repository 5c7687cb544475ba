using ViewEngine;
using ViewEngine.AspNetCore;

// In the namespace that every application already imports.
namespace Microsoft.AspNetCore.Http;

/// <summary>Returns templates from minimal APIs and controllers.</summary>
public static class TemplateResultExtensions
{
    /// <summary>A result that streams the template, rendered with <paramref name="model"/>.</summary>
    public static TemplateResult<TModel> ToResult<TModel>(this CompiledTemplate<TModel> template, TModel model) =>
        new(template, model);

    /// <summary>
    /// A result with a status code that streams the template, rendered with <paramref name="model"/>.
    /// </summary>
    public static TemplateResult<TModel> ToResult<TModel>(
        this CompiledTemplate<TModel> template,
        TModel model,
        int statusCode) =>
        new(template, model) { StatusCode = statusCode };
}
