namespace ViewEngine.Compiler.Scripts;

/// <summary>One use of a slot, or of a string inside it.</summary>
/// <param name="Sink">The use.</param>
/// <param name="Keys">The keys that lead from the slot to the string.</param>
/// <param name="Sibling">See <see cref="FunctionPattern.Sibling"/>.</param>
internal sealed record NestedUse(Sink Sink, IReadOnlyList<string> Keys, string? Sibling = null);

/// <summary>What the table says is done with one argument, or with one of its options.</summary>
/// <param name="Uses">The uses that patterns name.</param>
/// <param name="Otherwise">The use of whatever none of them names, or null if that is not seen.</param>
internal sealed record Handling(IReadOnlyList<NestedUse> Uses, Sink? Otherwise = null)
{
    // These are shared, so that an object which contains itself is recognised as handled.
    private static readonly Handling AsHtml = Of(Sink.Html);
    private static readonly Handling AsText = new([], Sink.Text);
    private static readonly Handling AsLogged = new([], Sink.Logged);

    public static Handling Unseen { get; } = new([]);

    /// <summary>The uses of the slot's own strings.</summary>
    public List<Sink> Here { get; } = SinksAtTop(Uses, Otherwise);

    /// <summary>jQuery's <c>html</c> and <c>text</c> take a function, and use its result.</summary>
    public Handling ForResult => Here.Contains(Sink.Html) ? AsHtml : Throughout;

    /// <summary>What is done with the parts that no pattern names.</summary>
    private Handling Throughout => Here switch
    {
        var here when here.Contains(Sink.Text) => AsText,
        var here when here.Contains(Sink.Logged) => AsLogged,
        _ => Unseen,
    };

    public static Handling Of(Sink sink) => new([new(sink, Keys: [])]);

    public static Handling Of(IEnumerable<KnownUse> entries) =>
        new([.. entries.Select(entry => new NestedUse(entry.Sink, entry.Pattern.Keys, entry.Pattern.Sibling))]);

    /// <param name="key">The option's name, or null if it may be any.</param>
    public Handling ForOption(string? key)
    {
        List<NestedUse> inside =
        [
            .. Uses.Where(use => Reaches(use, key)).Select(use => use with { Keys = [.. use.Keys.Skip(1)] }),
        ];
        if (key is not null && Here.Contains(Sink.Attributes) && KnownFunctions.OfAttribute(key) is { } sink)
        {
            inside.Add(new(sink, Keys: []));
        }

        return inside.Count == 0 ? Throughout : new(inside, Throughout.Otherwise);
    }

    private static List<Sink> SinksAtTop(IReadOnlyList<NestedUse> uses, Sink? otherwise)
    {
        List<Sink> named = [.. uses.Where(use => use.Keys.Count == 0).Select(use => use.Sink)];
        return named.Count == 0 && otherwise is { } inherited ? [inherited] : named;
    }

    private static bool Reaches(NestedUse use, string? key) => use switch
    {
        { Keys: [] } or { Keys: [_], Sibling: not null } => false,
        { Keys: [FunctionPattern.Any, ..] } => true,

        // An option that may be any is not known to be text, and may be one that is parsed.
        _ when key is null => use.Sink is not (Sink.Text or Sink.Logged),
        _ => use.Keys[0] == key,
    };
}
