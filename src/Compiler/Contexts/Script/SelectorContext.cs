using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Script;

internal enum SelectorPart
{
    /// <summary>Nothing but space has been read.</summary>
    Start,

    /// <summary>Where a simple selector begins, as after <c>ul &gt;</c>. A value here is a selector itself.</summary>
    Between,

    /// <summary>After '#', '.' or the '=' of an attribute.</summary>
    NameStart,
    Name,
    String,
}

/// <summary>
/// Inside a script's string that is used as a selector. <see href="https://drafts.csswg.org/selectors/#grammar"/>
/// </summary>
/// <param name="MayBeHtml">Whether a string that starts with a tag is HTML instead, as it is for jQuery.</param>
internal sealed record SelectorContext(bool MayBeHtml) : Context
{
    public SelectorPart Part { get; init; }

    /// <summary>
    /// Whether the last bracket was an opening one. Only inside brackets does a quote begin a string.
    /// </summary>
    public bool IsInBrackets { get; init; }

    public char Quote { get; init; }

    public bool AfterBackslash { get; init; }

    /// <summary>Whether a value is selector source that needs no encoding, as in <c>querySelector('@s')</c>.</summary>
    public bool TakesSource => !MayBeHtml && Part is SelectorPart.Start or SelectorPart.Between;

    public override Place Place => Part == SelectorPart.String ? LayerKind.CssString : LayerKind.CssSelector;

    /// <summary>The context after text that only the script knows. It may be a whole selector, or HTML.</summary>
    public SelectorContext AfterUnseenText() =>
        Part == SelectorPart.NameStart ? this with { Part = SelectorPart.Name } : this;

    public override Context Next(char character, Reader reader) => (Part, character) switch
    {
        _ when AfterBackslash => this with { AfterBackslash = false },
        (SelectorPart.String, '\\') => this with { AfterBackslash = true },
        (SelectorPart.String, _) => character == Quote ? this with { Part = SelectorPart.Between, Quote = '\0' } : this,

        (SelectorPart.Start, _) when character.IsSpace() => this,
        (_, '<') when MayBeHtml => HtmlText.Start.Next(character, reader),
        (_, '\\') => this with { Part = SelectorPart.Name, AfterBackslash = true },
        (_, '"' or '\'') when IsInBrackets => this with { Part = SelectorPart.String, Quote = character },
        (_, '[' or '(') => this with { Part = SelectorPart.Between, IsInBrackets = true },
        (_, ']' or ')') => this with { Part = SelectorPart.Between, IsInBrackets = false },
        (_, '#' or '.' or '=') => this with { Part = SelectorPart.NameStart },
        (SelectorPart.NameStart, _) when character.IsSpace() && IsInBrackets => this,
        _ => this with { Part = IsInName(character) ? SelectorPart.Name : SelectorPart.Between },
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Part switch
    {
        _ when AfterBackslash => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "This value would become part of an escape in a selector. Remove the backslashes: it is escaped for you."),
        SelectorPart.String => new(Quote == '"' ? EncoderId.TextInCss : EncoderId.TextInSingleQuotedCss, this),
        SelectorPart.NameStart => new(EncoderId.NameInCss, AfterUnseenText()),
        SelectorPart.Name => new(EncoderId.NamePartInCss, this),

        // Entities leave a simple selector as it is, and keep jQuery from taking the value for HTML.
        _ => new(EncoderId.TextInHtml, this),
    };

    private static bool IsInName(char character) =>
        character.IsLetter() || character.IsDigit() || character is '-' or '_' or >= '\x80';
}
