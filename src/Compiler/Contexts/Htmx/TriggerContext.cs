using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Htmx;

/// <summary>
/// Inside <see href="https://htmx.org/attributes/hx-trigger/">hx-trigger</see>, such as
/// <c>keyup[key=='a'] from:input[name=q], every 2s</c>. The square brackets after an event hold a script, its filter.
/// Those after <c>from:</c> belong to a selector.
/// </summary>
/// <remarks>
/// htmx finds a filter's end without reading JavaScript. Versions 1 and 2 count brackets outside strings, and take any
/// '/' for a quote; that is followed here. Version 4 stops at the first ']'. No text in a value keeps a bracket, a
/// quote or a slash, so a value cannot move that end under either reading.
/// </remarks>
internal sealed record TriggerContext : Container
{
    private const char NoQuote = '\0';
    private const int LongestWord = 8;
    private const int Deepest = 16;

    /// <summary>The filter that is being read, or null.</summary>
    public Context? Filter { get; init; }

    /// <summary>How many square brackets are open, of a filter or not.</summary>
    public int Brackets { get; init; }

    /// <summary>The character that ends the string, as htmx sees it.</summary>
    public char Quote { get; init; }

    /// <summary>Whether a backslash in such a string was read last.</summary>
    public bool AfterBackslash { get; init; }

    public TriggerPart Part { get; init; }

    /// <summary>The start of the modifier that is being read.</summary>
    public string Word { get; init; } = "";

    public override Place Place => Place.Of(Layer.Named("htmx trigger"), Filter);

    protected override Context? Content => Filter;

    protected override bool HasEscapes => false;

    public override Context Next(char character, Reader reader)
    {
        var next = Quote == NoQuote ? OutsideString(character) : InString(character);
        return Filter is null || next.Filter is null ? next : next with { Filter = reader.Pass(Filter, character) };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { AfterBackslash: true } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "The backslash before this value would escape its first character. Write '\\\\' for a backslash."),
        { Filter.Place.Innermost: LayerKind.ScriptCode or LayerKind.RegularExpression } =>
            PlaceInContent(EncoderId.JavaScriptInHtmxFilter, surroundings, reader),
        { Filter: not null } => PlaceInContent(EncoderId.TextInHtmxFilter, surroundings, reader),

        // An earlier value may have begun another trigger, whose filter these brackets then are. A name is inert there.
        { Brackets: > 0 } or { Part: TriggerPart.Name } => new(EncoderId.NameInHtmxTrigger, this),
        { Part: TriggerPart.Start } => new(EncoderId.TriggerInHtmx, In(TriggerPart.Event)),
        _ => new(EncoderId.TriggerInHtmx, this with { Word = "" }),
    };

    public override string? AsAuthorText(string literal, Reader reader) =>
        Filter is null ? literal : base.AsAuthorText(literal, reader);

    protected override Context WithContent(Context content) => this with { Filter = content };

    private static TriggerContext In(TriggerPart part) => new() { Part = part };

    private TriggerContext OneDeeper() => this with { Brackets = Math.Min(Brackets + 1, Deepest) };

    private TriggerContext InString(char character) => character switch
    {
        _ when AfterBackslash => this with { AfterBackslash = false },
        '\\' => this with { AfterBackslash = true },
        _ when character == Quote => this with { Quote = NoQuote },

        // In "chat/new[…]" version 4 sees a filter.
        '[' when Brackets == 0 => OneDeeper(),
        _ => this,
    };

    private TriggerContext OutsideString(char character) => character switch
    {
        '"' or '\'' or '/' => this with { Quote = character },
        '[' when Brackets == 0 && Part is not (TriggerPart.Selector or TriggerPart.Name) =>
            new() { Brackets = 1, Filter = ScriptContext.StartOf(ScriptForm.Expression) },
        '[' => OneDeeper(),
        ']' when Brackets == 1 && Filter is not null => In(TriggerPart.Event),
        ']' when Brackets > 0 => this with { Brackets = Brackets - 1 },
        _ when Brackets > 0 => this,
        _ => OutsideBrackets(character),
    };

    private TriggerContext OutsideBrackets(char character) => (Part, character) switch
    {
        (_, ',') => In(TriggerPart.Start),
        (TriggerPart.Start, _) => character.IsSpace() ? this : In(TriggerPart.Event),
        (TriggerPart.Event or TriggerPart.Modifiers, _) when character.IsSpace() => In(TriggerPart.Modifiers),
        (TriggerPart.Event, _) => this,
        (TriggerPart.Modifiers, ':') when Word is "from" or "target" or "root" => In(TriggerPart.Selector),
        (TriggerPart.Modifiers, _) => this with { Word = Word.Plus(character, LongestWord) },
        (_, '#' or '.') => In(TriggerPart.Name),
        _ => StyleWord.Includes(character) ? this : In(TriggerPart.Selector),
    };
}
