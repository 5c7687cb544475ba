using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace ViewEngine.Escaping;

/// <summary>
/// Where a chunk came from and which encoders it has passed, in order. Equal states are the same object.
/// </summary>
public sealed class EncodingState
{
    private static readonly ConcurrentDictionary<ContentLanguage, EncodingState> AuthoredStates = new();

    // Weak, so that an encoder made for one call does not stay alive with the static states.
    private readonly ConditionalWeakTable<ContentEncoder, EncodingState> _next = [];

    private EncodingState(bool isValue, ContentLanguage language, ContentEncoder[] encoders)
    {
        IsValue = isValue;
        Language = language;
        Encoders = encoders.AsReadOnly();
    }

    /// <summary>A value that no encoder has seen. Every plain string is in this state.</summary>
    public static EncodingState Value { get; } = new(isValue: true, ContentLanguage.Text, []);

    /// <summary>Whether the chunk is data, and not the author's text or content that the author trusts.</summary>
    public bool IsValue { get; }

    /// <summary>The language that the chunk is in now.</summary>
    public ContentLanguage Language { get; }

    /// <summary>The encoders applied, first to last.</summary>
    public IReadOnlyList<ContentEncoder> Encoders { get; }

    internal static EncodingState AuthoredHtml { get; } = Authored(ContentLanguage.Html);

    internal ContentEncoder? Last => Encoders.Count == 0 ? null : Encoders[^1];

    /// <summary>The author's own text in <paramref name="language"/>.</summary>
    public static EncodingState Authored(ContentLanguage language) =>
        AuthoredStates.GetOrAdd(language, static language => new(isValue: false, language, []));

    /// <summary>The state after <paramref name="encoder"/> is applied.</summary>
    public EncodingState Then(ContentEncoder encoder) =>
        _next.GetOrAdd(
            encoder,
            static (encoder, state) => new(state.IsValue, encoder.Container, [.. state.Encoders, encoder]),
            this);

    /// <summary>The origin and the encoders, such as <c>value > TextInJavaScript > TextInHtmlAttribute</c>.</summary>
    public override string ToString() =>
        string.Join(" > ", [IsValue ? "value" : "author", .. Encoders.Select(encoder => encoder.Name)]);
}
