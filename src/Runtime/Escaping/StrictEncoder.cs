using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>An encoder that never replaces a character: one that its place does not accept is an error.</summary>
/// <param name="reference">Its name in compiled templates.</param>
/// <param name="container">The language that comes out.</param>
/// <param name="place">The place that it serves.</param>
/// <param name="alphabet">The characters that the place accepts.</param>
/// <param name="encode">Encodes text that has only those.</param>
internal sealed class StrictEncoder(
    EncoderReference reference,
    ContentLanguage container,
    Place place,
    Alphabet alphabet,
    TextTransform encode)
    : ContentEncoder(reference, container, place)
{
    /// <summary>Gives the language's literal for a value, such as <c>NULL</c>, or null if it has none.</summary>
    public Func<object?, string?>? Literal { get; init; }

    /// <summary>
    /// What trusted source gets. Without it, source passes where the place takes source and is a value anywhere else.
    /// </summary>
    public TextTransform? SourceGuard { get; init; }

    internal override bool IsStrict => true;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        alphabet.Validate(text);
        encode(text, output);
    }

    // A chunk that passed this encoder is source by now, so inside a string it must pass again.
    public override ContentEncoder? ChooseFor(EncodingState state) =>
        Place.TakesSource && state.Language == Container ? null : this;

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output)
    {
        alphabet.Validate(source);
        var guard = SourceGuard ?? (Place.TakesSource ? TextTransforms.Unchanged : encode);
        guard(source, output);
    }

    internal override string? LiteralFor(object? value) => Literal?.Invoke(value);
}
