using System.Buffers;
using ViewEngine.Escaping;

namespace ViewEngine.Tests.Buffers;

/// <summary>An encoder as a user would add one, which marks each pass so that a second one shows.</summary>
internal sealed class UpperCaseEncoder() : ContentEncoder("TextInCapitals", ContentLanguage.Text, new("capitals"))
{
    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => output.Write($"^{text.ToString().ToUpperInvariant()}".AsSpan());
}
