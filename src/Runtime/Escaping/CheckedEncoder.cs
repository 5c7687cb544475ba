using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Says why a value cannot stand in a place, or null if it can.</summary>
internal delegate string? ValueCheck(ReadOnlySpan<char> value);

/// <summary>For a place that has no escapes: a value passes as it is, or an inert one takes its place.</summary>
internal sealed class CheckedEncoder(string name, ContentLanguage container, Place place, ValueCheck check, string replacement)
    : ContentEncoder(name, ContentLanguage.Text, container)
{
    public ValueCheck Check => check;

    public string Replacement => replacement;

    internal override Place Place => place;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => output.Write(check(text) is null ? text : replacement);
}
