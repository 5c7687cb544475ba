namespace ViewEngine;

/// <summary>Bounds that turn runaway input into a quick error. They are no sandbox: a template is code.</summary>
public sealed record TemplateLimits
{
    /// <summary>The size of a template: bytes of a file, or characters of a string. The default is 4 MiB.</summary>
    public int TemplateSize { get; init => field = Positive(value); } = 4 << 20;

    /// <summary>How deep elements and code may nest in one template. The default is 1,000.</summary>
    public int Nesting { get; init => field = Positive(value); } = 1000;

    /// <summary>How deep partials, layouts and delegates may call each other. The default is 200.</summary>
    public int PartialDepth { get; init => field = Positive(value); } = 200;

    /// <summary>The size of a JSON model that the engine reads, in bytes. The default is 256 MiB.</summary>
    public int ModelSize { get; init => field = Positive(value); } = 256 << 20;

    /// <summary>
    /// How deep objects and arrays may nest in a JSON model that the engine reads. The default is 64.
    /// </summary>
    public int ModelDepth { get; init => field = Positive(value); } = 64;

    /// <summary>The size of one render's output, in bytes of UTF-8. The default is no limit.</summary>
    public long? OutputSize { get; init => field = value is { } size ? Positive(size) : null; }

    private static T Positive<T>(T value)
        where T : System.Numerics.INumberBase<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        return value;
    }
}
