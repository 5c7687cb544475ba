namespace ViewEngine.Compiler.Contexts;

/// <summary>Where a value stands in the output's syntax.</summary>
/// <param name="Layers">The constructs around it, from the outside in. There is at least one.</param>
internal sealed record Place(ValueList<Layer> Layers)
{
    public LayerKind Innermost => Layers[Layers.Count - 1].Kind;

    /// <summary>For messages: <c>attribute 'onclick' of &lt;a&gt; &gt; script string</c>.</summary>
    public string Description => string.Join(" > ", Layers.Select(layer => layer.Description));

    public static implicit operator Place(Layer layer) => new(new ValueList<Layer>(layer));

    public static implicit operator Place(LayerKind kind) => new Layer(kind);

    /// <summary>The place of a container's content, or of the container alone if it has none.</summary>
    public static Place Of(Layer outer, Context? content) =>
        content is null ? outer : new Place(new ValueList<Layer>([outer, .. content.Place.Layers]));

    public static Place Of(LayerKind outer, Context? content) => Of(new Layer(outer), content);

    public bool IsInside(LayerKind kind) => Layers.Any(layer => layer.Kind == kind);
}
