using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using ViewEngine.Escaping;

namespace ViewEngine.AspNetCore;

/// <summary>
/// Streams a template to the response. A failure before the first bytes are sent leaves the response untouched for
/// the error handler; a later one aborts the connection.
/// </summary>
/// <typeparam name="TModel">The type of the template's model.</typeparam>
/// <param name="template">The template.</param>
/// <param name="model">Its model.</param>
public sealed class TemplateResult<TModel>(CompiledTemplate<TModel> template, TModel model)
    : IResult, IStatusCodeHttpResult, IContentTypeHttpResult, IEndpointMetadataProvider
{
    /// <summary>The template.</summary>
    public CompiledTemplate<TModel> Template { get; } = template ?? throw new ArgumentNullException(nameof(template));

    /// <summary>Its model.</summary>
    public TModel Model { get; } = model;

    /// <summary>The status code, or null to leave the response's as it is.</summary>
    public int? StatusCode { get; init; }

    /// <summary>
    /// The response's content type. The default is that of the template's kind. A charset that it names is used for the
    /// output.
    /// </summary>
    public string ContentType { get; init; } = template.ContentType;

    static void IEndpointMetadataProvider.PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(new ProducesResponseTypeMetadata(StatusCodes.Status200OK, typeof(string), ["text/html"]));

    /// <inheritdoc />
    public async Task ExecuteAsync(HttpContext httpContext)
    {
        ArgumentNullException.ThrowIfNull(httpContext);
        var response = httpContext.Response;
        response.StatusCode = StatusCode ?? response.StatusCode;
        response.ContentType = ContentType;
        var policy = ViewPolicy.Of(httpContext);
        var forRequest = Template.WithDefaults(new()
        {
            Services = httpContext.RequestServices,
            Nonce = policy.NonceFor(httpContext),
            Escaping = policy.Escaping,
            Charset = CharsetOf(ContentType),
        });
        try
        {
            await forRequest.RenderAsync(response.BodyWriter, Model, httpContext.RequestAborted);
        }
        catch when (response.HasStarted)
        {
            // Half a page must not pass for a whole one, whatever a middleware does with the exception.
            httpContext.Abort();
            throw;
        }
    }

    // The usual content type is not parsed, since this runs for every request.
    private static Encoding? CharsetOf(string contentType) =>
        contentType.EndsWith("charset=utf-8", StringComparison.Ordinal)
            ? null
            : OutputCharset.FindEncodingInContentType(contentType);
}
