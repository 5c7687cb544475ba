using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Contexts.Htmx;

/// <summary>
/// At the start of an attribute that htmx evaluates if it begins with <c>js:</c> or <c>javascript:</c>. Once that is
/// decided, the context of the rest takes its place.
/// </summary>
/// <param name="Otherwise">Where the attribute starts if it has no prefix.</param>
internal sealed record ScriptPrefixContext(Context Otherwise) : Context
{
    private static readonly string[] Prefixes = ["js:", "javascript:"];

    private static readonly ScriptContext Expression = ScriptContext.StartOf(ScriptForm.Expression);

    /// <summary>For <c>hx-vals</c> and its kin, whose JSON reads as a script does.</summary>
    public static ScriptPrefixContext BeforeObject { get; } = new(Expression);

    /// <summary>For <c>hx-confirm</c>.</summary>
    public static ScriptPrefixContext BeforeText { get; } = new(PlainText.Start);

    /// <summary>What has been read of a prefix.</summary>
    public string Start { get; init; } = "";

    public override Place Place => Otherwise.Place;

    public override Context Next(char character, Reader reader)
    {
        string start = Start + character;
        return start switch
        {
            _ when Start is "" && character.IsSpace() => this,
            _ when Prefixes.Contains(start) => Expression,
            _ when Array.Exists(Prefixes, prefix => prefix.Starts(start)) => this with { Start = start },
            _ => Otherwise.Read(start, reader),
        };
    }

    // A string that is all of the attribute is the JSON that the author wants parsed. Any other text gets quotes.
    public override Placement PlaceValue(Surroundings surroundings, Reader reader) =>
        this == BeforeObject && surroundings.EndsAttribute
            ? ScriptContext.Json.PlaceValue(surroundings, reader) with { TakesJson = true, WhenEmpty = "" }
            : Otherwise.Read(Start, reader).PlaceValue(surroundings, reader);

    public override string? AsAuthorText(string literal, Reader reader) => Otherwise.AsAuthorText(literal, reader);
}
