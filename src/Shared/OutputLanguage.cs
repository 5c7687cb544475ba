#if COMPILER
using ViewEngine.Compiler.Contexts;

namespace ViewEngine.Compiler.Shared;
#else
using ViewEngine.Escaping;

namespace ViewEngine.Shared;
#endif

/// <summary>
/// All that the engine knows of one kind of template. <see cref="OutputLanguages"/> lists them. The compiler and the
/// runtime cannot reference each other, so each compiles its own half.
/// </summary>
/// <param name="kind">Its name in the public API.</param>
/// <param name="extension">The extension before <c>.cshtml</c> that chooses it, with its dot.</param>
/// <param name="markup">The tags that it has.</param>
internal sealed class OutputLanguage(TemplateKind kind, string extension, MarkupSyntax markup)
{
    public TemplateKind Kind => kind;

    public string Extension => extension;

    public MarkupSyntax Markup => markup;

    public bool IsXml => markup is MarkupSyntax.Xml or MarkupSyntax.Xhtml;

#if COMPILER
    /// <summary>The context in which a template starts, and with it each of its sections and functions.</summary>
    public required Context Start { get; init; }
#else
    public required ContentLanguage Content { get; init; }

    /// <summary>The type that a response has by default.</summary>
    public required string MediaType { get; init; }

    /// <summary>The encoders at the start of a template, for writes that have no site of their own.</summary>
    public required IReadOnlyList<EncoderId> StartEncoders { get; init; }

    /// <summary>Finds one of the language's encoders, or gives null for another language's.</summary>
    public required Func<EncoderReference, ContentEncoder?> FindEncoder { get; init; }

    /// <summary>How whole text is written into it. HTML, XML and scripts, which take more, are in the matrix.</summary>
    public (string Prefix, EncoderId Encoder, string Suffix)? StringLiteral { get; init; }

    /// <summary>Whether its source can have a code point. By default, any but NUL.</summary>
    public Func<int, bool>? Accepts { get; init; }

    /// <summary>What begins a comment that runs to the end of its line.</summary>
    public IReadOnlyList<string> LineComments { get; init; } = [];

    /// <summary>How a character that the charset lacks is spelt, if that is the same all through the output.</summary>
    public CharacterForm CharacterForm { get; init; }

    /// <summary>Whether its readers may scan the bytes for quotes without decoding them first.</summary>
    public bool IsReadAsBytes { get; init; }

    /// <summary>The state of the author's text.</summary>
    public EncodingState Authored => field ??= EncodingState.Authored(Content);

    public string Utf8ContentType => field ??= $"{MediaType}; charset=utf-8";

    /// <summary>The name that messages use.</summary>
    public override string ToString() => Content.Name;
#endif
}
