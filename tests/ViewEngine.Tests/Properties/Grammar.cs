using CsCheck;

namespace ViewEngine.Tests.Properties;

/// <summary>What the grammars of the single languages are made of.</summary>
internal static class Grammar
{
    public static readonly Gen<Markup> Value = Quoted("");

    /// <summary>A value that the engine is meant to put between quotes.</summary>
    public static Gen<Markup> Quoted(string quote) =>
        Gen.Bool.Select(first => Markup.Expression(first ? "Model.A" : "Model.B", quote + (first ? Values.Markers.A : Values.Markers.B) + quote));

    public static Gen<Markup> Any(params string[] texts) => Gen.OneOf(texts).Select(text => (Markup)text);

    public static Gen<Markup> Either(params Gen<Markup>[] choices) => Gen.OneOf<Markup>(choices);

    /// <summary>The shape, with each '§' replaced by the next of <paramref name="holes"/>.</summary>
    public static Gen<Markup> Form(string shape, params Gen<Markup>[] holes) => shape.Split('§').Index().Skip(1).Aggregate(
        Any(shape.Split('§')[0]),
        (before, next) => Gen.Select(before, holes[Math.Min(next.Index, holes.Length) - 1], (left, hole) => left + hole + next.Item));

    /// <summary>One of the shapes, with <paramref name="hole"/> in each '§'.</summary>
    public static Gen<Markup> Forms(Gen<Markup> hole, params string[] shapes) => Either([.. shapes.Select(shape => Form(shape, hole))]);

    /// <summary>Values side by side and between the given texts.</summary>
    public static Gen<Markup> Text(params string[] texts) => Run(Either(Value, Any(texts)));

    /// <summary>A few items, some of them under C# control flow.</summary>
    public static Gen<Markup> Run(Gen<Markup> item) => Gen.Frequency(
        (40, item),
        (3, Gen.Select(Gen.Bool, item, Either(item, Any("")), Markup.Branch)),
        (2, Gen.Select(Gen.Int[0, 2], item, Markup.Loop)),
        (1, Gen.Select(item, item, Markup.Switch)),
        (1, Gen.Select(item, item, Markup.LeftLoop))).Array[1, 3].Select(Markup.Join);

    public static Gen<Markup> Escaped(this Gen<Markup> content, params (string, string)[] escapes) => content.Select(markup => markup.Escaped(escapes));
}
