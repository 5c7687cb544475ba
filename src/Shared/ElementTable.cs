#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>Groups of element names, in lower case.</summary>
internal static class ElementTable
{
    private static readonly HashSet<string> Harmless = Split(
        "a abbr address area article aside audio b bdi bdo big blockquote br button caption center cite code col "
        + "colgroup data datalist dd del details dfn dialog div dl dt em fieldset figcaption figure font footer h1 "
        + "h2 h3 h4 h5 h6 header hgroup hr i img input ins kbd label legend li main map mark menu meter nav nobr ol "
        + "optgroup option output p picture pre progress q rp rt ruby s samp search section small source span "
        + "strike strong sub summary sup table tbody td tfoot th thead time tr track tt u ul var video wbr");

    private static readonly HashSet<string> Special = Split(
        "applet base body embed form frame frameset head html iframe link listing math meta noembed noframes "
        + "noscript object param plaintext script select slot style svg template textarea title xmp");

    // Left out are those that run code or animate a link, and those that change how HTML's parser reads what follows
    // wherever they stand: svg, math and title. foreignObject and annotation-xml are there to hold another language.
    private static readonly HashSet<string> HarmlessForeign = Split(
        "circle clippath defs desc ellipse filter g image line lineargradient marker mask metadata path pattern "
        + "polygon polyline radialgradient rect stop switch symbol text textpath tspan use view "
        + "feblend fecolormatrix fecomponenttransfer fecomposite feconvolvematrix fediffuselighting "
        + "fedisplacementmap fedistantlight fedropshadow feflood fefunca fefuncb fefuncg fefuncr fegaussianblur "
        + "feimage femerge femergenode femorphology feoffset fepointlight fespecularlighting fespotlight fetile "
        + "feturbulence "
        + "annotation menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot "
        + "mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics");

    // HTML, "The rules for parsing tokens in foreign content": these start tags end SVG and MathML.
    private static readonly HashSet<string> Breakout = Split(
        "b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing "
        + "menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var");

    /// <summary>
    /// Whether the element runs nothing and leaves the tokenizer as it is, so that a value may name it.
    /// </summary>
    public static bool IsHarmless(string element) =>
        Harmless.Contains(element) || HarmlessForeign.Contains(element) || IsCustom(element);

    public static bool IsHtml(string element) =>
        Harmless.Contains(element) || Special.Contains(element) || IsCustom(element);

    public static bool EndsForeignContent(string element) => Breakout.Contains(element);

    private static bool IsCustom(string element) =>
        element.IndexOf('-') > 0
        && element[0] is >= 'a' and <= 'z'
        && element.All(character => character is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-')
        && element is not ("annotation-xml" or "color-profile" or "missing-glyph")
        && !element.StartsWith("font-face", StringComparison.Ordinal);

    private static HashSet<string> Split(string names) => [.. names.Split(' ')];
}
