namespace ViewEngine.Escaping;

/// <summary>Content that streams itself to an appender, each part with its state.</summary>
public interface IEncodedContent
{
    /// <summary>
    /// Passes each part and <paramref name="encoder"/> to
    /// <see cref="EncodedAppender.Append(ReadOnlySpan{char}, ContentEncoder?, EncodingState)"/>.
    /// </summary>
    void AppendTo(EncodedAppender appender, ContentEncoder? encoder);
}
