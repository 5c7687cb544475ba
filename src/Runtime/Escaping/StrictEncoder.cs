using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>An encoder that never replaces a character: what its place cannot hold is an error.</summary>
/// <param name="name">The name that compiled templates hold.</param>
/// <param name="container">The language that comes out.</param>
/// <param name="where">The place, for messages.</param>
/// <param name="holds">Whether the place can hold a code point.</param>
/// <param name="encode">Encodes text that the place can hold.</param>
internal sealed class StrictEncoder(string name, ContentLanguage container, string where, Func<int, bool> holds, SourceGuard encode)
    : ContentEncoder(name, ContentLanguage.Text, container)
{
    public Place Serves { get; init; } = Place.Literal;

    /// <summary>Whether numbers and dates follow the culture. Programs get invariant ones.</summary>
    public bool IsForPeople { get; init; }

    /// <summary>The source for a value that the language has a literal for, such as <c>NULL</c>, or else null.</summary>
    public Func<object?, string?>? Literal { get; init; }

    /// <summary>What trusted source gets. Without it, it passes where source can stand and is a value anywhere else.</summary>
    public SourceGuard? ForSource { get; init; }

    internal override Place Place => Serves;

    public static void AsItIs(ReadOnlySpan<char> text, IBufferWriter<char> output) => output.Write(text);

    public static SourceGuard Escaping(Func<char, string?> escape) => new EscapeTable(escape).Escape;

    public static SourceGuard Between(string prefix, SourceGuard encode, string suffix) => (text, output) =>
    {
        output.Write(prefix.AsSpan());
        encode(text, output);
        output.Write(suffix.AsSpan());
    };

    /// <summary>For a comment that ends with its line: each further line begins one of its own.</summary>
    public static SourceGuard LineComment(string marker) => (text, output) =>
        output.Write(text.ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace("\n", $"\n{marker} ", StringComparison.Ordinal).AsSpan());

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        UnwritableException.ThrowUnlessHeld(text, holds, where);
        encode(text, output);
    }

    // A chunk that passed this encoder is source by now, and in a literal it needs a layer of its own.
    public override ContentEncoder? ChooseFor(EncodingState state) => Serves is Place.Source or Place.Markup && state.Language == Container ? null : this;

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output)
    {
        UnwritableException.ThrowUnlessHeld(source, holds, where);
        (ForSource ?? (Serves is Place.Source or Place.Markup ? AsItIs : encode))(source, output);
    }
}
