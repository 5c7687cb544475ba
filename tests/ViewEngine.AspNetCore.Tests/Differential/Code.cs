using System.Text.RegularExpressions;

namespace ViewEngine.AspNetCore.Tests.Differential;

/// <summary>How tightly an expression binds, so that it gets parentheses only where JavaScript needs them.</summary>
internal enum Binding
{
    Loose,
    Sum,
    Member,
}

/// <summary>A piece of a generated template. A value stands in both forms as its name in <see cref="FlowModel"/>: «A».</summary>
/// <param name="Source">As the author writes it, with C# control flow.</param>
/// <param name="Meant">As that control flow leaves it.</param>
/// <param name="Binding">Of an expression.</param>
internal sealed partial record Code(string Source, string Meant, Binding Binding = Binding.Member)
{
    public static implicit operator Code(string text) => new(text, text);

    public static Code operator +(Code left, Code right) => new(left.Source + right.Source, left.Meant + right.Meant);

    /// <summary>Replaces each hole, a '§' and a letter, by what <paramref name="fill"/> gives for the letter.</summary>
    public Code Fill(Func<char, Code> fill) => this with
    {
        Source = Holes().Replace(Source, hole => fill(hole.Value[1]).Source),
        Meant = Holes().Replace(Meant, hole => fill(hole.Value[1]).Meant),
    };

    public Code AtLeast(Binding binding) => Binding >= binding ? this : "(" + this + ")";

    public Code InAttribute() => new(Escape(Source), Escape(Meant));

    private static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("\"", "&quot;", StringComparison.Ordinal);

    [GeneratedRegex("§.")]
    private static partial Regex Holes();
}
