using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// For places where harmless pieces can add up to harm, as "java" and "script:" do. The pieces are held until the
/// last is known, and judged together.
/// </summary>
internal abstract class AssembledEncoder(EncoderId id, ContentLanguage container, Place place)
    : ContentEncoder(id, container, place)
{
    internal override AssembledEncoder Assembler => this;

    /// <summary>Gives each value in <paramref name="held"/> its encoding, and judges the whole.</summary>
    /// <param name="held">The pieces.</param>
    /// <param name="policy">The application's rules for URLs, or null for the built-in ones alone.</param>
    /// <returns>Null if the values may be written.</returns>
    public abstract Blocking? Assemble(HeldText held, IUrlPolicy? policy);

    /// <summary>
    /// A shortcut for a value that is the only one in its URL or name: whether it plainly needs neither a change nor
    /// a judgement, as <c>/home</c> in <c>href="@v"</c>. False only means that it takes the long way.
    /// </summary>
    public virtual bool Passes(ReadOnlySpan<char> value, in Neighbours neighbours) => false;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        var held = new HeldText();
        held.Open(new Neighbours());
        held.AddValue(text, PieceKind.Text);
        output.Write(Assemble(held, policy: null) is { } blocking ? blocking.Replacement : held.OutputOf(0));
    }
}
