using System.ComponentModel;
using System.Runtime.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;
using ViewEngine.Writing;

namespace ViewEngine.CompilerServices;

/// <summary>An expression that a template writes, with the encoders chosen for it. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OutputSite
{
    private readonly string _path;
    private readonly int _line;
    private readonly int _column;
    private readonly Neighbours _neighbours;
    private readonly FollowingText _following = FollowingText.None;

    // Whether digits and a decimal separator come out as they are.
    private readonly bool _keepsNumbers;

    // The same for digits alone, in a URL such as /orders/@id. It depends on properties that are set later.
    private bool? _keepsDigits;
    private int _reportedCode;

    /// <summary>Describes a site.</summary>
    /// <param name="path">The template.</param>
    /// <param name="line">The line of the expression, from 1.</param>
    /// <param name="column">The column of the expression, from 1.</param>
    /// <param name="encoders">The encoders' names from the innermost out, separated by spaces.</param>
    /// <param name="whenEmpty">What to write for an empty value, where nothing would join the text around it.</param>
    public OutputSite(string path, int line, int column, string encoders, string? whenEmpty = null)
        : this(path, line, column, EncoderChain.For(encoders), whenEmpty)
    {
    }

    internal OutputSite(string path, int line, int column, EncoderChain chain, string? whenEmpty = null)
    {
        (_path, _line, _column) = (path, line, column);
        _neighbours = new() { MayGoOnUnseen = chain.IsInScript };
        Chain = chain;
        WhenEmpty = whenEmpty;
        Table = whenEmpty is null ? chain.Table : null;
        State = chain.State;
        IsInElementText = chain is { Place: Place.ElementText, Outer: null };

        NumbersFollowCulture = TreatmentTable.Decide(ValueKind.Number, chain.ForData.Place) == Treatment.Encode;
        var table = chain.OutermostExpression is { } expression ? expression.OuterTable : chain.Table;
        _keepsNumbers = chain.Assembler is null
            && table?.Keeps(NumbersFollowCulture ? "0123456789.," : "0123456789.") == true;
    }

    /// <summary>What the compiler saw in the expression.</summary>
    public SiteTraits Traits { get; init; }

    /// <summary>The author's part of a URL or name before the value, as the browser will see it.</summary>
    public string Before
    {
        get => _neighbours.Before;
        init => _neighbours = _neighbours with { Before = value };
    }

    /// <summary>The author's part after the value, if no other value or code comes between. Null holds it.</summary>
    public string? After
    {
        get => _neighbours.After;
        init => _neighbours = _neighbours with { After = value };
    }

    /// <summary>The attributes that the application added to the table, which a value must not name.</summary>
    public IReadOnlyList<string> SpecialAttributes
    {
        get => _neighbours.SpecialAttributes;
        init => _neighbours = _neighbours with { SpecialAttributes = value };
    }

    /// <summary>The element whose tag or raw text the value stands in, in lower case, or "".</summary>
    public string Element { get; init; } = "";

    /// <summary>The attribute that the value stands in, in lower case, or "".</summary>
    public string Attribute { get; init; } = "";

    /// <summary>The URLs that the author spelt out for a helper here, with NUL for each computed part.</summary>
    public IReadOnlyList<string> AuthoredUrls { get; init; } = [];

    /// <summary>In an MVC view, the author's text that is written right after the value, by the same call.</summary>
    public string FollowedBy
    {
        get => _following.Text;
        init => _following = new(value);
    }

    internal ref readonly FollowingText Following => ref _following;

    internal ref readonly Neighbours Neighbours => ref _neighbours;

    internal SiteDescription Description
    {
        get => field ??= new(
            _path,
            _line,
            _column,
            Element,
            Attribute,
            SiteDescription.ContextOf(Chain, _neighbours.PartBefore, Attribute));
        private init;
    }

    /// <summary>The last rules that were found to have no action for a plain value here.</summary>
    internal Rule? ClearedBy { get; set; }

    internal EncoderChain Chain { get; }

    /// <summary>The whole chain as one pass, if that is all there is to do.</summary>
    internal EscapeTable? Table { get; }

    /// <summary>The state of a value that was written here.</summary>
    internal EncodingState State { get; }

    internal bool NumbersFollowCulture { get; }

    /// <summary>Whether it is element text of the page itself, and not of markup in a script or attribute.</summary>
    internal bool IsInElementText { get; }

    internal string? WhenEmpty { get; }

    internal bool HasWarnedOfCode => _reportedCode != 0;

    /// <summary>Whether a plain value can be written without asking <paramref name="rules"/>.</summary>
    internal bool IsClearOf(Rule? rules) => rules is null || ClearedBy == rules;

    /// <summary>Whether a <see cref="PlainNumber"/> with so many decimals can be written here as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Keeps(int decimals, Rule? rules) => _keepsNumbers
        ? IsClearOf(rules)
        : decimals == 0 && rules is null && (_keepsDigits ??= IsPathThatKeepsDigits());

    /// <summary>Whether text gets <see cref="StockEntities"/> before the chain.</summary>
    internal bool KeepsEntities(bool isStockCompatible) => isStockCompatible && Traits.HasFlag(SiteTraits.UseNotSeen);

    /// <summary>Gives true the first time, when the warning about quoted code is still to be given.</summary>
    internal bool TryClaimCodeWarning() => Interlocked.Exchange(ref _reportedCode, 1) == 0;

    /// <summary>The site of a string in the list or object that is written here.</summary>
    /// <param name="before">The part of its URL or name before it.</param>
    internal OutputSite ForInnerString(string before) => new(_path, _line, _column, Chain.InsideExpression!, WhenEmpty)
    {
        Before = before,
        After = After ?? "",
        SpecialAttributes = SpecialAttributes,
        Description = Description,
    };

    /// <summary>The one table that <paramref name="value"/> needs here, or null if it takes the long way.</summary>
    internal EscapeTable? TableFor(ReadOnlySpan<char> value, Rule? rules, bool isStockCompatible)
    {
        if (Table is not null)
        {
            var table = KeepsEntities(isStockCompatible) ? Chain.TableWithEntities : Table;
            return IsClearOf(rules) ? table : null;
        }

        bool isPlainUrl = rules is null && After is not null && Chain.Assembler?.Passes(value, _neighbours) == true;
        return isPlainUrl ? Chain.OuterTable : null;
    }

    private bool IsPathThatKeepsDigits()
    {
        const string Digits = "0123456789";
        return Chain is { Assembler: not null, OutermostExpression: null }
            && TableFor(Digits, rules: null, isStockCompatible: false)?.Keeps(Digits) == true;
    }
}
