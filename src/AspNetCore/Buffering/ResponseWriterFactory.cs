using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>Takes the place of MVC's own factory, to give a response in UTF-8 a <see cref="ResponseWriter"/>.</summary>
internal sealed class ResponseWriterFactory(ArrayPool<byte>? bytes = null, ArrayPool<char>? characters = null)
    : IHttpResponseStreamWriterFactory
{
    /// <summary>As in MVC's factory, in characters.</summary>
    public const int BufferSize = 16 * 1024;

    private readonly ArrayPool<byte> _bytes = bytes ?? ArrayPool<byte>.Shared;
    private readonly ArrayPool<char> _characters = characters ?? ArrayPool<char>.Shared;

    /// <summary>Registers it, unless the application has a factory of its own.</summary>
    public static void AddTo(IServiceCollection services)
    {
        var service = typeof(IHttpResponseStreamWriterFactory);
        var last = services.LastOrDefault(each => each.ServiceType == service && !each.IsKeyedService);
        if (last is null || last.ImplementationType?.Assembly == service.Assembly)
        {
            // Were MVC's left in the list, the application's Replace would remove that one and not ours.
            services.Remove(last!);
            services.AddSingleton<IHttpResponseStreamWriterFactory, ResponseWriterFactory>();
        }
    }

    public TextWriter CreateWriter(Stream stream, Encoding encoding)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return encoding is UTF8Encoding
            ? new ResponseWriter(new(stream), encoding, _bytes, _characters)
            : new HttpResponseStreamWriter(stream, encoding, BufferSize, _bytes, _characters);
    }
}
