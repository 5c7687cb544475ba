using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Says why a value cannot stand in a place, or gives null if it can.</summary>
internal delegate string? FindReason(ReadOnlySpan<char> value);

/// <summary>Gives another spelling of a value, with the same meaning.</summary>
internal delegate ReadOnlySpan<char> Respell(ReadOnlySpan<char> value);

/// <summary>What decides about a value in a place that has no escapes.</summary>
/// <param name="ReasonAgainst">The test.</param>
/// <param name="Replacement">What is written for a value that fails it. It is valid there, and does nothing.</param>
/// <param name="Respell">What is written for a value that passes, if not always the value itself.</param>
internal sealed record ValueCheck(FindReason ReasonAgainst, string Replacement, Respell? Respell = null)
{
    public ReadOnlySpan<char> SourceOf(ReadOnlySpan<char> passed) => Respell is null ? passed : Respell(passed);
}

/// <summary>For a place that has no escapes: a value passes, or is blocked.</summary>
internal sealed class CheckedEncoder(
    EncoderId id,
    ContentLanguage container,
    Place place,
    FindReason reasonAgainst,
    string replacement,
    Respell? respell = null)
    : ContentEncoder(id, container, place)
{
    internal override ValueCheck Check { get; } = new(reasonAgainst, replacement, respell);

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) =>
        output.Write(Check.ReasonAgainst(text) is null ? Check.SourceOf(text) : Check.Replacement);
}
