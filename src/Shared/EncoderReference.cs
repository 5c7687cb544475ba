#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>
/// One encoder of a site. This is the only type that turns an encoder into the name in a compiled template, and back.
/// </summary>
/// <param name="Id">The encoder.</param>
/// <param name="Code">For <see cref="EncoderId.TextInMarkdownCode"/>, the delimiters around the value.</param>
internal readonly record struct EncoderReference(EncoderId Id, MarkdownCode? Code = null)
{
    public static implicit operator EncoderReference(EncoderId id) => new(id);

#if !COMPILER
    /// <summary>Reads what <see cref="ToString"/> wrote.</summary>
    /// <exception cref="NotSupportedException">A later compiler wrote the name.</exception>
    public static EncoderReference Parse(string name)
    {
        string[] parts = name.Split(':');

        // Enum.TryParse also takes numbers and lists, which are not names.
        bool isKnown = Enum.TryParse(parts[0], out EncoderId id) && Enum.GetName(id) == parts[0];
        if (isKnown && id != EncoderId.TextInMarkdownCode && parts.Length == 1)
        {
            return id;
        }

        if (isKnown && id == EncoderId.TextInMarkdownCode && MarkdownCode.Parse(parts.AsSpan(1)) is { } code)
        {
            return new(id, code);
        }

        throw new NotSupportedException(
            $"The template was compiled for a newer ViewEngine.Runtime: it needs the encoder '{name}'.");
    }
#endif

    /// <summary>The name in a compiled template: <c>TextInHtml</c>, or <c>TextInMarkdownCode:span:1:row</c>.</summary>
    public override string ToString() => Code is null ? Id.ToString() : $"{Id}:{Code.ToArguments()}";
}
