using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>HTML, "Script data escaped state": after "&lt;!--", a "&lt;script" hides the next end tag.</summary>
internal enum ScriptEscape
{
    None,
    Escaped,

    /// <summary>Escaped, unless a value and the text beside it made a "-->".</summary>
    MaybeEscaped,
    DoubleEscaped,
}

/// <summary>The body of an element that only its own end tag closes, whatever state the code inside is in.</summary>
/// <param name="Scope">The open foreign elements.</param>
/// <param name="Element">The element's name.</param>
/// <param name="Inner">The body's language, or null for text.</param>
internal sealed record HtmlRawText(ForeignScope? Scope, string Element, Context? Inner) : Context
{
    /// <summary>The last characters, if they are the start of an end tag or of a change of <see cref="Escape"/>.</summary>
    public string Match { get; init; } = "";

    public ScriptEscape Escape { get; init; }

    /// <summary>How many dashes were read last in an escaped script, up to two.</summary>
    public int Dashes { get; init; }

    public CharacterReference Reference { get; init; }

    public bool DropsLineEnd { get; init; }

    public override bool CanEnd => Element == "plaintext";

    public override bool Holds => Inner?.Holds == true;

    public override string? Closer => CanEnd ? null : $"{(Match is "" ? "" : " ")}{(Escape == ScriptEscape.DoubleEscaped ? "-->" : "")}</{Element}>";

    public override string Description => Inner is null ? $"<{Element}>" : $"<{Element}> > {Inner.Description}";

    private bool DecodesReferences => Element is "title" or "textarea";

    private string EndTag => $"</{Element}";

    public static LostContext TwoReadings(string element) => new(
        DiagnosticCodes.TwoReadings,
        $"An earlier <{element}> is read one way in SVG or MathML and another in HTML, and it is not clear which this is. Close the <svg> or <math> properly.");

    public override Context Next(char character, Reader reader)
    {
        bool endsName = character.IsSpace() || character is '/' or '>';
        if (endsName && Match == EndTag && Escape != ScriptEscape.DoubleEscaped && !CanEnd)
        {
            return new HtmlText(Scope).Read(Match + character, reader);
        }

        bool startsMarkup = (Match == "<" && (character.IsLetter() || character is '!' or '?')) || (Match is ['<', '/', ..] && Advance(character) is "");
        if (Scope is { Vocabulary: Vocabulary.Uncertain } && (startsMarkup || (character == '&' && Inner is not null)))
        {
            return TwoReadings(Element);
        }

        if (endsName && Match == "<script" && Escape == ScriptEscape.MaybeEscaped)
        {
            return HiddenEndTag();
        }

        string match = Advance(character);
        var escape = (Escape, character) switch
        {
            (ScriptEscape.None, _) when match == "<!--" => ScriptEscape.Escaped,
            (_, '>') when Dashes == 2 => ScriptEscape.None,
            (ScriptEscape.Escaped, _) when endsName && Match == "<script" => ScriptEscape.DoubleEscaped,
            (ScriptEscape.DoubleEscaped, _) when endsName && Match == EndTag => ScriptEscape.Escaped,
            _ => Escape,
        };
        return new HtmlRawText(Scope, Element, Inner is null ? null : reader.Pass(Inner, character))
        {
            Match = match == "<!--" ? "" : match,
            Escape = escape,
            Dashes = match == "<!--" ? 2 : escape != ScriptEscape.None && character == '-' ? Math.Min(Dashes + 1, 2) : 0,
            Reference = DecodesReferences ? Reference.Next(character, inAttribute: false).Reference : default,
        };
    }

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        var after = new HtmlRawText(Scope, Element, Inner) { Escape = Escape == ScriptEscape.None ? Escape : ScriptEscape.MaybeEscaped };
        if (Escape == ScriptEscape.DoubleEscaped)
        {
            return HiddenEndTag().Place(surroundings, reader);
        }

        if (Match is not "" && !InTagName)
        {
            return Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, $"'{Match}' and this value could end the <{Element}>. Put a space between them, or escape the '<'.");
        }

        if (Inner is not null)
        {
            var inner = reader.Place(Inner, surroundings);
            string guard = Element == "style" ? "CssInStyleElement" : Inner is ScriptContext ? "JavaScriptInScriptElement" : "HtmlInScriptElement";
            return inner.Inside(guard, after with { Inner = inner.After });
        }

        return this switch
        {
            { Reference.IsOpen: true } => Reference.Place(surroundings, after, hasInnerLanguage: false),
            { DropsLineEnd: true } => new("TextInHtmlTextArea", after) { WhenEmpty = HtmlText.LineEndFiller(surroundings) },
            { Element: "script" } => new("TextInHtmlDataBlock", after),
            _ => new("TextInHtmlTextElement", after),
        };
    }

    public override string Approach(Surroundings surroundings, Reader reader) => Inner switch
    {
        null => Reference.Approach(surroundings, inUrl: false),
        { Separator: { } separator } when Match is not "" => separator,
        _ => Inner.Approach(surroundings, reader),
    };

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) =>
        (Inner is null ? Reference.Dangling() : Inner.Dangling(surroundings, reader))
        ?? (Match is "" || InTagName ? null : new('<', Inner?.Spell("<") ?? "&lt;"));

    public override string? Rewrite(char character, char following) => Inner?.Rewrite(character, following);

    public override string Spell(string text) => Inner?.Spell(text) ?? HtmlText.SpellAsText(text);

    public override string? AsAuthorText(string literal, Reader reader) => Inner?.AsAuthorText(literal, reader);

    public override Context Interrupt() => this with { Inner = Inner?.Interrupt() };

    public override Context Widen() => this with { Inner = Inner?.Widen() };

    // A value there must name a harmless element, which "script" is not.
    private bool InTagName => Inner is HtmlTag { Part: TagPart.Open or TagPart.EndOpen or TagPart.Name };

    private static LostContext HiddenEndTag() => new(
        DiagnosticCodes.TwoReadings, "After '<!--' and '<script' inside a script, a value could decide where the script ends. Remove the '<!--', or write '\\x3Cscript'.");

    private string Advance(char character)
    {
        if (Match is "" || character == '<')
        {
            return character == '<' ? "<" : "";
        }

        string match = Match + character.Lower();
        string other = Element != "script" ? "" : Escape == ScriptEscape.None ? "<!--" : "<script";
        return EndTag.Starts(match) || other.Starts(match) ? match : "";
    }
}
