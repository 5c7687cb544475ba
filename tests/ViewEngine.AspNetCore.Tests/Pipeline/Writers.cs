using System.Text;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;
using Microsoft.AspNetCore.WebUtilities;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

internal sealed class OwnWriterFactory : IHttpResponseStreamWriterFactory
{
    public TextWriter CreateWriter(Stream stream, Encoding encoding)
    {
        Journal.Note($"own writer for {encoding.WebName}");
        return new HttpResponseStreamWriter(stream, encoding);
    }
}

/// <summary>Changes the page on its way to the writer that was registered before, as a minifier does.</summary>
internal sealed class UpperCaseWriterFactory(IHttpResponseStreamWriterFactory inner) : IHttpResponseStreamWriterFactory
{
    public TextWriter CreateWriter(Stream stream, Encoding encoding) => new UpperCaseWriter(inner.CreateWriter(stream, encoding));

    private sealed class UpperCaseWriter(TextWriter inner) : TextWriter
    {
        private readonly StringBuilder _pending = new();

        public override Encoding Encoding => inner.Encoding;

        public override void Write(char value) => _pending.Append(char.ToUpperInvariant(value));

        public override async Task FlushAsync()
        {
            await inner.WriteAsync(_pending.ToString());
            _pending.Clear();
            await inner.FlushAsync();
        }

        public override async ValueTask DisposeAsync()
        {
            await inner.DisposeAsync();
            await base.DisposeAsync();
        }
    }
}

/// <summary>Shares nothing between buffers, so that several threads may use it at once. MVC's own scope does not allow that.</summary>
internal sealed class UnpooledBufferScope : IViewBufferScope
{
    public ViewBufferValue[] GetPage(int pageSize) => new ViewBufferValue[pageSize];

    public void ReturnSegment(ViewBufferValue[] segment) => Array.Clear(segment);

    public TextWriter CreateWriter(TextWriter writer)
    {
        Journal.Note("own scope");
        return new DeferringWriter(writer);
    }

    private sealed class DeferringWriter(TextWriter inner) : TextWriter
    {
        private readonly StringBuilder _pending = new();

        public override Encoding Encoding => inner.Encoding;

        public override void Write(char value) => _pending.Append(value);

        public override Task WriteAsync(string value)
        {
            _pending.Append(value);
            return FlushAsync();
        }

        public override async Task FlushAsync()
        {
            await inner.WriteAsync(_pending.ToString());
            _pending.Clear();
        }
    }
}
