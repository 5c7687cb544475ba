namespace ViewEngine.Escaping;

/// <summary>An appender that sends its text straight to a writer, and keeps no states.</summary>
/// <param name="writer">The destination, which stays open.</param>
public sealed class TextWriterAppender(TextWriter writer) : EncodedAppender
{
    /// <summary>Writes what was kept back, and flushes the writer.</summary>
    public override void Flush()
    {
        base.Flush();
        writer.Flush();
    }

    /// <inheritdoc />
    protected override void Write(ReadOnlySpan<char> text, EncodingState state) => writer.Write(text);
}
