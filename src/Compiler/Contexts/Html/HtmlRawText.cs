using ViewEngine.Compiler.Contexts.ClientTemplates;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// In a script element, after "&lt;!--", a "&lt;script" hides the next end tag.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#script-data-escaped-state"/>
/// </summary>
internal enum ScriptEscape
{
    None,
    Escaped,

    /// <summary>Escaped, unless a value and the text beside it made a "-->".</summary>
    MaybeEscaped,
    DoubleEscaped,
}

/// <summary>
/// The body of an element that only its own end tag closes, whatever state the code inside is in.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#rawtext-state"/>
/// </summary>
/// <param name="Scope">The open foreign elements.</param>
/// <param name="Element">The element's name.</param>
/// <param name="Inner">The body's language, or null for text.</param>
internal sealed record HtmlRawText(ForeignScope? Scope, string Element, Context? Inner) : Container
{
    private const string EscapeOpener = "<!--";
    private const string DoubleEscapeOpener = "<script";

    private static readonly LostContext HiddenEndTag = new(
        DiagnosticCodes.TwoReadings,
        "After '<!--' and '<script' inside a script, a value could decide where the script ends. "
        + "Remove the '<!--', or write '\\x3Cscript'.");

    /// <summary>The last characters, if they start the end tag or a change of <see cref="Escape"/>.</summary>
    public string Match { get; init; } = "";

    public ScriptEscape Escape { get; init; }

    /// <summary>How many dashes were read last in an escaped script, up to two.</summary>
    public int Dashes { get; init; }

    public CharacterReference Reference { get; init; }

    /// <summary>Whether this is right after <c>&lt;textarea&gt;</c>, where the parser drops a line end.</summary>
    public bool DropsLineEnd { get; init; }

    public override Place Place => Place.Of(new Layer(LayerKind.RawTextElement, Element), Inner);

    public override bool CanEnd => !HasEndTag;

    public override string? ClosingText
    {
        get
        {
            string endOfMatch = Match is "" ? "" : " ";
            string endOfEscape = Escape == ScriptEscape.DoubleEscaped ? "-->" : "";
            return HasEndTag ? $"{endOfMatch}{endOfEscape}{EndTag}>" : null;
        }
    }

    protected override Context? Content => Inner;

    protected override bool HasEscapes => false;

    private bool HasEndTag => Element != "plaintext";

    private bool IsOrdinary => Match is "" && Escape == ScriptEscape.None;

    private bool DecodesReferences => Element is "title" or "textarea";

    private string EndTag => $"</{Element}";

    private bool ValueCouldEndElement => Inner switch
    {
        _ when Match is "" => false,

        // A value in a tag's name must name a harmless element, which "script" is not.
        HtmlTag { IsInName: true } or ClientTemplate { Code: null, Html: HtmlTag { IsInName: true } } => false,

        // In "# i<@n #" the value has neither '/' nor '!'.
        ClientTemplate { Code.IsBare: true } => Match != "<" || Escape != ScriptEscape.None,
        _ => true,
    };

    /// <summary>The encoder that keeps the inner language's output from ending the element.</summary>
    private EncoderId Guard => this switch
    {
        { Element: "style" } => EncoderId.CssInStyleElement,
        { Inner: ScriptContext } => EncoderId.JavaScriptInScriptElement,
        { Inner: HtmlDataBlock } => EncoderId.InertHtmlInScriptElement,
        _ => EncoderId.HtmlInScriptElement,
    };

    public static LostContext TwoReadings(string element) => new(
        DiagnosticCodes.TwoReadings,
        $"An earlier <{element}> is read one way in SVG or MathML and another in HTML, "
        + "and it is not clear which this is. Close the <svg> or <math> properly.");

    public override Context Next(char character, Reader reader)
    {
        if (Finishes(EndTag, character) && HasEndTag && Escape != ScriptEscape.DoubleEscaped)
        {
            return new HtmlText(Scope).Read(Match + character, reader);
        }

        if (Scope is { Vocabulary: Vocabulary.Uncertain } && IsMarkupInForeignContent(character))
        {
            return TwoReadings(Element);
        }

        if (Finishes(DoubleEscapeOpener, character) && Escape == ScriptEscape.MaybeEscaped)
        {
            return HiddenEndTag;
        }

        // Most characters of a long script change nothing, here or in the script.
        var inner = Inner is null ? null : reader.Pass(Inner, character);
        if (inner is not null && ReferenceEquals(inner, Inner) && character != '<' && IsOrdinary)
        {
            return this;
        }

        var next = new HtmlRawText(Scope, Element, inner)
        {
            Match = MatchAfter(character),
            Escape = EscapeAfter(character),
            Dashes = Escape != ScriptEscape.None && character == '-' ? Math.Min(Dashes + 1, 2) : 0,
            Reference = DecodesReferences ? Reference.Next(character, inAttribute: false).Reference : default,
        };

        // The opener's own dashes count, so "<!-->" ends the escape at once.
        return next.Match == EscapeOpener ? next with { Match = "", Escape = ScriptEscape.Escaped, Dashes = 2 } : next;
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (Escape == ScriptEscape.DoubleEscaped)
        {
            return HiddenEndTag.PlaceValue(surroundings, reader);
        }

        if (ValueCouldEndElement)
        {
            return Placement.Refuse(
                DiagnosticCodes.UnfinishedBeforeValue,
                $"'{Match}' and this value could end the <{Element}>. Put a space between them, or escape the '<'.");
        }

        var after = new HtmlRawText(Scope, Element, Inner)
        {
            Escape = Escape == ScriptEscape.None ? ScriptEscape.None : ScriptEscape.MaybeEscaped,
        };
        return this switch
        {
            { Inner: not null } => after.PlaceInContent(Guard, surroundings, reader),
            { Reference.IsOpen: true } => Reference.PlaceValue(surroundings, after, hasInnerLanguage: false),
            { DropsLineEnd: true } =>
                new(EncoderId.TextInHtmlTextArea, after) { WhenEmpty = HtmlText.LineEndFiller(surroundings) },
            _ => new(EncoderId.TextInHtmlTextElement, after),
        };
    }

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => Inner switch
    {
        null => Reference.InsertBeforeValue(surroundings, inUrl: false),
        { TokenSeparator: { } separator } when Match is not "" => separator,
        _ => base.InsertBeforeValue(surroundings, reader),
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader)
    {
        if ((Reference.DisarmBeforeValue() ?? base.DisarmBeforeValue(surroundings, reader)) is { } replacement)
        {
            return replacement;
        }

        return ValueCouldEndElement ? new('<', EscapeText("<")) : null;
    }

    public override string EscapeText(string text) => Inner?.EscapeText(text) ?? HtmlText.Escape(text);

    protected override Context WithContent(Context content) => this with { Inner = content };

    private bool Finishes(string tag, char character) => Match == tag && HtmlTag.EndsName(character);

    /// <summary>Whether the character would begin a tag, a comment or a reference if the element were SVG's.</summary>
    private bool IsMarkupInForeignContent(char character)
    {
        bool startsTag = Match == "<" && (character.IsLetter() || character is '!' or '?');
        bool startsOtherEndTag = Match is ['<', '/', ..] && MatchAfter(character) is "";
        return startsTag || startsOtherEndTag || (character == '&' && Inner is not null);
    }

    private ScriptEscape EscapeAfter(char character) => Escape switch
    {
        _ when character == '>' && Dashes == 2 => ScriptEscape.None,
        ScriptEscape.Escaped when Finishes(DoubleEscapeOpener, character) => ScriptEscape.DoubleEscaped,
        ScriptEscape.DoubleEscaped when Finishes(EndTag, character) => ScriptEscape.Escaped,
        _ => Escape,
    };

    private string MatchAfter(char character)
    {
        if (character == '<')
        {
            return "<";
        }

        if (Match is "")
        {
            return "";
        }

        string match = Match + character.Lower();
        string opener = Escape == ScriptEscape.None ? EscapeOpener : DoubleEscapeOpener;
        return EndTag.Starts(match) || (Element == "script" && opener.Starts(match)) ? match : "";
    }
}
