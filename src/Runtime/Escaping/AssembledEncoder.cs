using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Why the values of a held text cannot be written, and what stands in for them.</summary>
/// <param name="Reason">The reason.</param>
/// <param name="Replacement">What stands in for the first of them. The later ones are left out.</param>
/// <param name="FirstPiece">The first piece that is refused. The values before it are written.</param>
internal readonly record struct Refusal(string Reason, string Replacement, int FirstPiece = 0);

/// <summary>
/// For places where harmless pieces can add up to harm, as "java" and "script:" do. The pieces are held until the
/// last is known, and judged together.
/// </summary>
internal abstract class AssembledEncoder(string name, ContentLanguage container) : ContentEncoder(name, ContentLanguage.Text, container)
{
    /// <summary>Gives each value in <paramref name="held"/> its encoding, and judges the whole.</summary>
    public abstract Refusal? Assemble(HeldText held, EscapingOptions options);

    /// <summary>Whether a value that is the only one in its text plainly needs neither a change nor a judgement.</summary>
    public virtual bool Passes(ReadOnlySpan<char> value, CompilerServices.OutputSite site) => false;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        var held = new HeldText();
        held.AddValue(new CompilerServices.OutputSite("", 1, 1, Name), text, ValueKind.Text);
        output.Write(Assemble(held, new()) is { } refusal ? refusal.Replacement : held.OutputOf(0));
    }
}
