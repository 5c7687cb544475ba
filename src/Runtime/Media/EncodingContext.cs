namespace ViewEngine.Media;

/// <summary>What a <see cref="MediaEncoder"/> does with URL content before it encodes it.</summary>
public sealed record EncodingContext
{
    /// <summary>Whether white space around a URL is dropped.</summary>
    public bool TrimUrls { get; init; }

    /// <summary>
    /// Gets each whole URL once and returns the one to write, for instance with a version or a base path added.
    /// </summary>
    public Func<string, string>? RewriteUrl { get; init; }
}
