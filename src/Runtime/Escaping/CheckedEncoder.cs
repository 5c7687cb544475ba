using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Says why a value cannot stand in a place, or gives null if it can.</summary>
internal delegate string? FindReason(ReadOnlySpan<char> value);

/// <summary>What decides about a value in a place that has no escapes.</summary>
/// <param name="ReasonAgainst">The test.</param>
/// <param name="Replacement">What is written for a value that fails it. It is valid there, and does nothing.</param>
internal sealed record ValueCheck(FindReason ReasonAgainst, string Replacement);

/// <summary>For a place that has no escapes: a value passes as it is, or is blocked.</summary>
internal sealed class CheckedEncoder(
    EncoderId id,
    ContentLanguage container,
    Place place,
    FindReason reasonAgainst,
    string replacement)
    : ContentEncoder(id, container, place)
{
    internal override ValueCheck Check { get; } = new(reasonAgainst, replacement);

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) =>
        output.Write(Check.ReasonAgainst(text) is null ? text : Check.Replacement);
}
