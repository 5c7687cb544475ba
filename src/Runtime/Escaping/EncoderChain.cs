using System.Collections.Concurrent;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// The encoders of a site, from the innermost out. <c>onclick="f('@v')"</c> has two: one for the script's string, and
/// one for the attribute. Sites with the same encoders share one chain.
/// </summary>
internal sealed class EncoderChain
{
    private static readonly ConcurrentDictionary<string, EncoderChain> Known = new();

    private EncoderChain(ContentEncoder first, EncoderChain? outer)
    {
        First = first;
        Outer = outer;
        Last = outer?.Last ?? first;
        Assembler = first.Assembler;
        OuterTable = outer is null ? EscapeTable.Identity : outer.Table;
        Table = OuterTable is null ? null : first.Table?.Then(OuterTable);
        Expression = Place is Place.ScriptValue or Place.JsonValue ? this : outer?.Expression;
        OutermostExpression = outer?.OutermostExpression ?? Expression;
        InsideExpression = outer?.Expression is null ? null : new(first, outer.InsideExpression);
        HasNestedGuards = outer is not null && (Place.CanBeClosed || outer.HasNestedGuards);
        IsInScript = first.Container == ContentLanguage.JavaScript || outer?.IsInScript == true;
        IsInClientTemplate = first is RespellingEncoder || outer?.IsInClientTemplate == true;
        IsInAngularTemplate = outer is { First: RespellingEncoder { IsForAngular: true }, Outer: { Outer: null } }
            or { IsInAngularTemplate: true };
        State = EncodingState.Value;
        for (var chain = this; chain is not null; chain = chain.Outer)
        {
            State = State.Then(chain.First);
        }
    }

    /// <summary>The innermost encoder, which sees the value itself.</summary>
    public ContentEncoder First { get; }

    /// <summary>The outermost encoder.</summary>
    public ContentEncoder Last { get; }

    /// <summary>All but the first, or null if there is only one.</summary>
    public EncoderChain? Outer { get; }

    public Place Place => First.Place;

    /// <summary>The first encoder, if it judges a URL or name whole.</summary>
    public AssembledEncoder? Assembler { get; }

    /// <summary>All the encoders as one pass, if each is a table.</summary>
    public EscapeTable? Table { get; }

    /// <summary>The same after <see cref="StockEntities"/>.</summary>
    public EscapeTable? TableWithEntities => field ??= Table is null ? null : StockEntities.Table.Then(Table);

    /// <summary>All but the first as one pass, if each is a table.</summary>
    public EscapeTable? OuterTable { get; }

    /// <summary>
    /// The first part of the chain in which the value is a script's expression, if there is one. In
    /// <c>p.innerHTML = @v</c> the chain starts with HTML's encoder, and this part starts after it.
    /// </summary>
    public EncoderChain? Expression { get; }

    /// <summary>
    /// The last such part, which is the expression that the template shows. <c>eval("f(" + @v + ")")</c> has two, and
    /// a number must be a number in this one.
    /// </summary>
    public EncoderChain? OutermostExpression { get; }

    /// <summary>The encoders before <see cref="OutermostExpression"/>, which only strings need, or null.</summary>
    public EncoderChain? InsideExpression { get; }

    /// <summary>The part of the chain that decides what a number, boolean, null, list or object becomes.</summary>
    public EncoderChain ForData => OutermostExpression ?? this;

    /// <summary>Whether something that source could close, such as a string, is inside another container.</summary>
    public bool HasNestedGuards { get; }

    /// <summary>Whether one of the value's languages is JavaScript.</summary>
    public bool IsInScript { get; }

    /// <summary>Whether a library such as Kendo or Handlebars looks for its delimiters in the value.</summary>
    public bool IsInClientTemplate { get; }

    /// <summary>Whether the last two encoders are those of a <c>text/ng-template</c> element.</summary>
    public bool IsInAngularTemplate { get; }

    /// <summary>The state of a value that has passed the whole chain.</summary>
    public EncodingState State { get; }

    /// <param name="names">The encoders as a compiled template names them, separated by spaces.</param>
    public static EncoderChain For(string names) => Known.GetOrAdd(names, Parse);

    public static EncoderChain For(params IEnumerable<EncoderId> encoders) => For(string.Join(' ', encoders));

    private static EncoderChain Parse(string names)
    {
        string[] firstAndRest = names.Split(' ', 2);
        return new(EncoderTable.Find(firstAndRest[0]), firstAndRest is [_, var rest] ? For(rest) : null);
    }
}
