using System.Collections.Concurrent;

namespace ViewEngine.Escaping;

/// <summary>The encoders of a place from the innermost out. Sites with the same chain share one.</summary>
internal sealed class EncoderChain
{
    private static readonly ConcurrentDictionary<string, EncoderChain> Known = new();

    private EncoderChain(string names)
    {
        string[] parts = names.Split(' ', 2);
        First = EncoderTable.Find(parts[0]);
        Assembled = First as AssembledEncoder;
        Outer = parts.Length > 1 ? For(parts[1]) : null;
        OuterTable = Outer is null ? EscapeTable.Identity : Outer.Table;
        Table = First.Table is { } table && OuterTable is not null ? table.Then(OuterTable) : null;
        Expression = First is ScriptValueEncoder ? this : Outer?.Expression;
        Last = Outer?.Last ?? First;
        HasQuotes = First is not EndTagGuard && First.Place == Place.Literal || Outer?.HasQuotes == true;
        IsMarkup = First.Place is Place.Markup or Place.MarkupText;
        State = EncodingState.Value;
        for (var chain = this; chain is not null; chain = chain.Outer)
        {
            State = State.Then(chain.First);
        }
    }

    public ContentEncoder First { get; }

    /// <summary>The first encoder, if it judges a URL or name whole.</summary>
    public AssembledEncoder? Assembled { get; }

    public ContentEncoder Last { get; }

    public EncoderChain? Outer { get; }

    /// <summary>All the encoders as one pass, if each is a table.</summary>
    public EscapeTable? Table { get; }

    /// <summary>All but the first as one pass, if each is a table.</summary>
    public EscapeTable? OuterTable { get; }

    /// <summary>The chain from the innermost place where the value is a script's expression, if there is one.</summary>
    public EncoderChain? Expression { get; }

    /// <summary>Whether the value stands in a string or other literal of some language.</summary>
    public bool HasQuotes { get; }

    /// <summary>Whether people read the value, so that numbers follow the culture. Programs get invariant ones.</summary>
    public bool IsMarkup { get; }

    /// <summary>The state of a value that has passed the whole chain.</summary>
    public EncodingState State { get; }

    public static EncoderChain For(string names) => Known.TryGetValue(names, out var chain) ? chain : Known.GetOrAdd(names, new EncoderChain(names));
}
