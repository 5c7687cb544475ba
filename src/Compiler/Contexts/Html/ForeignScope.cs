using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>The rules by which the parser reads the next tag.</summary>
internal enum Vocabulary
{
    Html,
    Svg,
    Math,

    /// <summary>It depends on elements that are not tracked, so both readings must be safe.</summary>
    Uncertain,
}

/// <summary>
/// The open elements that switch between HTML, SVG and MathML; null is plain HTML. Others are not tracked, since real
/// views leave them unbalanced.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign"/>
/// </summary>
internal sealed record ForeignScope(string Element, Vocabulary Vocabulary, ForeignScope? Parent, int Depth)
{
    private const int Deepest = 16;

    /// <summary>The element of a scope that no end tag closes.</summary>
    private const string NoElement = "";

    public static Vocabulary VocabularyOf(ForeignScope? scope) => scope?.Vocabulary ?? Vocabulary.Html;

    public static ForeignScope? AfterStartTag(ForeignScope? scope, Tag tag)
    {
        if (IsForeign(scope) && ElementTable.EndsForeignContent(tag.Name))
        {
            while (IsForeign(scope))
            {
                scope = scope!.Parent;
            }

            return scope;
        }

        Vocabulary? inside = (VocabularyOf(scope), tag.Name) switch
        {
            (Vocabulary.Svg or Vocabulary.Math, "font" or Tag.DynamicName) => Vocabulary.Uncertain,
            _ when tag.IsSelfClosing => null,
            (Vocabulary.Html or Vocabulary.Svg, "svg") => Vocabulary.Svg,
            (Vocabulary.Html or Vocabulary.Math, "math") => Vocabulary.Math,
            (Vocabulary.Uncertain, "svg" or "math") or (Vocabulary.Math, "svg") => Vocabulary.Uncertain,
            (Vocabulary.Svg, "foreignobject" or "desc" or "title") => Vocabulary.Html,
            (Vocabulary.Math, "mi" or "mo" or "mn" or "ms" or "mtext") => Vocabulary.Html,
            (Vocabulary.Math, "annotation-xml") when tag.Switch is "text/html" or "application/xhtml+xml" =>
                Vocabulary.Html,
            (Vocabulary.Math, "annotation-xml") when tag.Switch == Tag.DynamicName => Vocabulary.Uncertain,
            (Vocabulary.Html, "mglyph" or "malignmark") when scope is not null => Vocabulary.Uncertain,
            (Vocabulary.Svg, "a") => Vocabulary.Svg,
            _ => null,
        };
        return inside is { } entered ? Push(scope, tag.Name, entered) : scope;
    }

    public static ForeignScope? AfterEndTag(ForeignScope? scope, string name)
    {
        for (var open = scope; open is not null; open = open.Parent)
        {
            if (open.Element == name)
            {
                // An open HTML element inside foreignObject makes the parser ignore the end tags around it.
                bool crossesHtml = open != scope && scope!.Vocabulary == Vocabulary.Html;
                return crossesHtml ? Push(open.Parent, NoElement, Vocabulary.Uncertain) : open.Parent;
            }
        }

        // A value may name the element that has HTML inside it, such as desc or mi.
        if (name == Tag.DynamicName && scope is { Vocabulary: Vocabulary.Html, Element: not "foreignobject" })
        {
            return Push(scope.Parent, NoElement, Vocabulary.Uncertain);
        }

        // An HTML end tag closes the SVG too if its element is open around it, which is not known.
        bool couldClose = name == Tag.DynamicName
            || (ElementTable.IsHtml(name) && name is not ("script" or "style" or "title"));
        return IsForeign(scope) && couldClose ? Push(scope, NoElement, Vocabulary.Uncertain) : scope;
    }

    private static bool IsForeign(ForeignScope? scope) => VocabularyOf(scope) is Vocabulary.Svg or Vocabulary.Math;

    private static ForeignScope Push(ForeignScope? scope, string element, Vocabulary vocabulary) =>
        scope is { Depth: >= Deepest }
            ? new(NoElement, Vocabulary.Uncertain, Parent: null, Deepest)
            : new(element, vocabulary, scope, (scope?.Depth ?? 0) + 1);
}
