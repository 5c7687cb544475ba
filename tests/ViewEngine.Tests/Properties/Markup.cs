namespace ViewEngine.Tests.Properties;

/// <summary>
/// A piece of a generated template in two forms: its Razor source, and the output that its author means, with a marker
/// for each value. The second owes nothing to the engine.
/// </summary>
internal sealed class Markup
{
    private readonly Part[] _parts;

    private Markup(Part[] parts) => _parts = parts;

    [Flags]
    private enum Use
    {
        Source = 1,
        Meant = 2,
        Code = Source | 4,
    }

    public string Source => string.Concat(_parts.Where(part => part.Use.HasFlag(Use.Source)).Select(part => part.Text));

    public string Meant => string.Concat(_parts.Where(part => part.Use.HasFlag(Use.Meant)).Select(part => part.Text));

    public static implicit operator Markup(string text) => new([new(text, Use.Source | Use.Meant)]);

    public static Markup operator +(Markup left, Markup right) => new([.. left._parts, .. right._parts]);

    public static Markup Join(IEnumerable<Markup> pieces) => new([.. pieces.SelectMany(piece => piece._parts)]);

    public static Markup Expression(string code, string meant) => Code($"@({code})") + new Markup([new(meant, Use.Meant)]);

    public static Markup Branch(bool taken, Markup then, Markup otherwise) =>
        Code($"@{{if (Model.{(taken ? "Yes" : "No")}) {{<text>") + then.Times(taken ? 1 : 0)
        + Code("</text>} else {<text>") + otherwise.Times(taken ? 0 : 1) + Code("</text>}}");

    public static Markup Switch(Markup taken, Markup other) =>
        Code("@{switch (Model.Yes) { case false: <text>") + other.Times(0) + Code("</text> break; default: <text>") + taken + Code("</text> break; }}");

    // The length is greater than that of any loop inside, so it makes a name of its own.
    public static Markup Loop(int count, Markup body) =>
        Code($"@{{foreach (var each{body.Source.Length} in new int[{count}]) {{<text>") + body.Times(count) + Code("</text>}}");

    public static Markup LeftLoop(Markup body, Markup skipped) =>
        Code("@{while (true) {<text>") + body + Code("</text> if (Model.Yes) { break; } <text>") + skipped.Times(0) + Code("</text>}}");

    public static Markup Try(Markup body, Markup handler) =>
        Code("@{try {<text>") + body + Code("</text>} catch (Exception) {<text>") + handler.Times(0) + Code("</text>}}");

    public static Markup Finally(Markup body, Markup last) =>
        Code("@{try {<text>") + body + Code("</text>} finally {<text>") + last + Code("</text>}}");

    /// <summary>Writes the author's text for a container, as the author would have to.</summary>
    public Markup Escaped(params (string Text, string Escape)[] escapes) => new([.. _parts.Select(part => part.Use == Use.Code
        ? part
        : part with { Text = escapes.Aggregate(part.Text, (text, each) => text.Replace(each.Text, each.Escape, StringComparison.Ordinal)) })]);

    private static Markup Code(string code) => new([new(code, Use.Code)]);

    private Markup Times(int count) => new([
        .. _parts.Select(part => part with { Use = part.Use & ~Use.Meant }),
        .. Enumerable.Repeat(new Part(Meant, Use.Meant), count),
    ]);

    private readonly record struct Part(string Text, Use Use);
}
