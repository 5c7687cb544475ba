using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.WebUtilities;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>MVC's writer for a response in UTF-8, which also takes text that is UTF-8 already.</summary>
internal sealed class ResponseWriter(
    GatheringStream body,
    Encoding encoding,
    ArrayPool<byte> bytes,
    ArrayPool<char> characters)
    : HttpResponseStreamWriter(body, encoding, ResponseWriterFactory.BufferSize, bytes, characters)
{
    public ValueTask WriteUtf8Async(ReadOnlySpan<byte> utf8)
    {
        // The two halves of a surrogate pair may stand around it.
        if (utf8.IsEmpty)
        {
            return default;
        }

        // The text that the base class has comes first.
        body.GathersWrites = true;
        try
        {
            base.Flush();
        }
        finally
        {
            body.GathersWrites = false;
        }

        return body.GatherAsync(utf8);
    }

    public override void Flush()
    {
        base.Flush();
        body.Send();
    }

    public override Task FlushAsync() => body.HasGathered ? FlushGatheredAsync() : base.FlushAsync();

    public override async ValueTask DisposeAsync()
    {
        try
        {
            if (body.HasGathered)
            {
                await FlushGatheredAsync().ConfigureAwait(false);
            }
        }
        finally
        {
            await base.DisposeAsync().ConfigureAwait(false);
        }
    }

    protected override void Dispose(bool disposing)
    {
        using (body)
        {
            base.Dispose(disposing);
            body.Send();
        }
    }

    private async Task FlushGatheredAsync()
    {
        await base.FlushAsync().ConfigureAwait(false);
        await body.SendAsync().ConfigureAwait(false);
    }
}
