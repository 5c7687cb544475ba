using System.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.Options;
using ViewEngine.Charsets;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// Respells a view for a response that names a legacy charset, where MVC would write '?' for what that lacks.
/// </summary>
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
        var encoding = contentType is null ? null : OutputCharset.FindEncodingInContentType(contentType);
        return encoding is null || OutputCharset.IsUnicodeEncoding(encoding)
            ? next()
            : RespellAsync(context, next, contentType!, OutputCharset.Of(encoding));
    }

    private static async Task RespellAsync(
        ResultExecutingContext context,
        ResultExecutionDelegate next,
        string contentType,
        OutputCharset charset)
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
            string page = Encoding.UTF8.GetString(utf8.GetBuffer(), 0, (int)utf8.Length);
            string respelt = CharsetRewriter.Rewrite(page, OutputLanguages.Html, charset, Refuse);
            byte[] bytes = charset.Encoding.GetBytes(respelt);
            response.ContentType = contentType;
            await body.WriteAsync(bytes, context.HttpContext.RequestAborted).ConfigureAwait(false);
        }

        Exception Refuse(Rune rune, int line) => new TemplateException(new TemplateDiagnostic(
            MediaCodes.OutsideCharset,
            CharsetRewriter.DescribeRefusal(rune, charset, line),
            context.ActionDescriptor.DisplayName ?? "",
            line));
    }

    private static void SetContentType(IActionResult result, string contentType)
    {
        (result as ViewResult)?.ContentType = contentType;
        (result as PartialViewResult)?.ContentType = contentType;
        (result as ViewComponentResult)?.ContentType = contentType;
        (result as PageResult)?.ContentType = contentType;
    }
}
