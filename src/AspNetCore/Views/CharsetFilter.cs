using System.Net.Http.Headers;
using System.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.Options;
using ViewEngine.Charsets;
using ViewEngine.Escaping;

namespace ViewEngine.AspNetCore.Views;

/// <summary>Respells a view for a response that names a legacy charset, where MVC would write '?' for what that lacks.</summary>
internal sealed class CharsetFilter : IAsyncAlwaysRunResultFilter, IOrderedFilter, IConfigureOptions<MvcOptions>
{
    // Innermost, so that other filters see the real response.
    public int Order => int.MaxValue;

    public void Configure(MvcOptions options) => options.Filters.Add(this);

    public Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next)
    {
        string? contentType = context.Result switch
        {
            ViewResult view => view.ContentType ?? context.HttpContext.Response.ContentType,
            PartialViewResult partial => partial.ContentType ?? context.HttpContext.Response.ContentType,
            ViewComponentResult component => component.ContentType ?? context.HttpContext.Response.ContentType,
            PageResult page => page.ContentType ?? context.HttpContext.Response.ContentType,
            _ => null,
        };
        return contentType is not null && LegacyCharsetOf(contentType) is { } encoding ? RespellAsync(context, next, contentType, Charset.Of(encoding)) : next();
    }

    private static Encoding? LegacyCharsetOf(string contentType) =>
        MediaTypeHeaderValue.TryParse(contentType, out var parsed)
        && parsed.CharSet?.Trim('"') is { } name
        && (CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)) is var encoding
        && !Charset.IsUnicodeEncoding(encoding)
            ? encoding
            : null;

    private static async Task RespellAsync(ResultExecutingContext context, ResultExecutionDelegate next, string contentType, Charset charset)
    {
        var response = context.HttpContext.Response;
        var body = response.Body;
        using var utf8 = new MemoryStream();
        ResultExecutedContext executed;
        try
        {
            response.Body = utf8;
            SetContentType(context.Result, "text/html; charset=utf-8");
            executed = await next().ConfigureAwait(false);
        }
        finally
        {
            response.Body = body;
            SetContentType(context.Result, contentType);
        }

        if (executed.Exception is null)
        {
            string text = CharsetRewriter.Rewrite(Encoding.UTF8.GetString(utf8.GetBuffer(), 0, (int)utf8.Length), ContentLanguage.Html, charset, (rune, line) => new TemplateException(
                new TemplateDiagnostic(MediaCodes.OutsideCharset, CharsetRewriter.DescribeRefusal(rune, charset, line), context.ActionDescriptor.DisplayName ?? "", line)));
            response.ContentType = contentType;
            await body.WriteAsync(charset.Encoding.GetBytes(text), context.HttpContext.RequestAborted).ConfigureAwait(false);
        }
    }

    private static void SetContentType(IActionResult result, string contentType)
    {
        (result as ViewResult)?.ContentType = contentType;
        (result as PartialViewResult)?.ContentType = contentType;
        (result as ViewComponentResult)?.ContentType = contentType;
        (result as PageResult)?.ContentType = contentType;
    }
}
