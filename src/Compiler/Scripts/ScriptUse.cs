namespace ViewEngine.Compiler.Scripts;

/// <summary>What the template's scripts do with the string that a value is, or is a part of.</summary>
/// <param name="Class">The class of use.</param>
internal sealed record ScriptUse(UseClass Class)
{
    public static ScriptUse NotSeen { get; } = new(UseClass.NotSeen);

    /// <summary>The language that the string is parsed as, if it is parsed again.</summary>
    public ParsedLanguage? Language { get; init; }

    /// <summary>
    /// Whether no one encoding is exact for all its uses, as when it goes to <c>innerHTML</c> and to <c>value</c>.
    /// </summary>
    public bool IsMixed { get; init; }

    /// <summary>
    /// Whether the value is in quotes, nothing is seen of where the string ends up, and stock Razor's entities would
    /// arrive there. They do in a script element, but not in a handler, whose attribute decodes them.
    /// </summary>
    public bool LosesEntities { get; init; }
}

internal enum UseClass
{
    /// <summary>It goes to code that is not in the template, or nowhere, or its script could not be parsed.</summary>
    NotSeen,

    /// <summary>Every use that the template shows takes it as text, as <c>textContent</c> does.</summary>
    Text,

    /// <summary>It reaches something that parses it, as <c>innerHTML</c> does.</summary>
    ParsedAgain,
}

internal enum ParsedLanguage
{
    Html,
    Code,
    Json,
    Selector,

    /// <summary>A URL that loads code, as in <c>import('…')</c>.</summary>
    Url,
}
