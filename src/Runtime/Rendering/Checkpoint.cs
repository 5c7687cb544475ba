using ViewEngine.CompilerServices;
using ViewEngine.Escaping;

namespace ViewEngine.Rendering;

/// <summary>
/// The output before a partial or section. Its caller may catch a failure and go on, so no half-written tag may stay
/// behind.
/// </summary>
internal readonly struct Checkpoint(RenderContext context)
{
    private readonly ChunkPosition _position = context.Buffer.Position;
    private readonly int _flushes = context.Flushes;
    private readonly string? _unseenEncoders = context.Output.UnseenEncoders;
    private readonly Exception? _unseenFailure = context.Output.UnseenFailure;

    /// <summary>
    /// Takes back what <paramref name="writing"/> wrote if it fails. If some was sent already, the render cannot go on.
    /// </summary>
    public async Task ReturnOnFailureAsync(Task writing, TemplateDefinition writer)
    {
        try
        {
            await writing.ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            context.Output.Writer.ChainWriter.Held.Clear();
            context.Output.UnseenEncoders = _unseenEncoders;
            context.Output.UnseenFailure = _unseenFailure;
            if (context.Flushes == _flushes)
            {
                context.Buffer.Truncate(_position);
            }
            else
            {
                context.Output.Writer.ChainWriter.Failure ??=
                    exception as TemplateException ?? RenderFailure.Locate(exception, writer.Path);
            }

            throw;
        }
    }
}
