using System.Collections;
using System.Reflection;

namespace ViewEngine.Compiler.Razor.Linear;

/// <summary>
/// Outside code, Razor's parser keeps each <c>&lt;br&gt;</c> open in case a <c>&lt;/br&gt;</c> follows. When it closes
/// them at last, it copies all that came after each, or in a section nests them. So they are closed early. An end tag
/// that has then lost its start tag is text, as it would have been.
/// </summary>
/// <param name="parser">Razor's parser of markup.</param>
/// <param name="lists">Its lists.</param>
internal sealed class OpenVoidElements(object parser, NodeLists lists)
{
    private static readonly Type Parser = RazorInternals.Find("Legacy.HtmlMarkupParser");
    private static readonly FieldInfo OpenTags = Parser.Field("_tagTracker");
    private static readonly MethodInfo Pop = OpenTags.FieldType.Method("Pop", 0);
    private static readonly MethodInfo Push = OpenTags.FieldType.Method("Push", 1);

    private static readonly Func<string, bool> IsVoid =
        (Func<string, bool>)Parser.Method("IsVoidElement", 1).CreateDelegate(typeof(Func<string, bool>));

    // An open tag holds the siblings that came before it.
    private static readonly Type OpenTag = RazorInternals.Find("Legacy.HtmlMarkupParser+TagTracker");
    private static readonly FieldInfo Name = OpenTag.FieldBehind("TagName");
    private static readonly FieldInfo StartTag = OpenTag.FieldBehind("StartTag");
    private static readonly FieldInfo Siblings = OpenTag.FieldBehind("PreviousNodes");
    private static readonly FieldInfo ListOfSiblings = Siblings.FieldType.Field("_node");

    private readonly ListBuilder _siblings = new();

    /// <summary>Closes the void elements that are open just outside the innermost open element.</summary>
    public void CloseCovered()
    {
        var open = (ICollection)OpenTags.GetValue(parser);
        while (open.Count > 1 && IsVoid((string)Name.GetValue(SecondOf(open))))
        {
            object innermost = Pop.Invoke(open, []);
            object covered = Pop.Invoke(open, []);
            _siblings.Add(SiblingsBefore(covered));
            _siblings.Add(GreenNodes.EmptyElement(StartTag.GetValue(covered)));
            _siblings.Add(SiblingsBefore(innermost));
            lists.TryShorten(_siblings);

            object siblings = Siblings.GetValue(innermost);
            ListOfSiblings.SetValue(siblings, _siblings.Take());
            Siblings.SetValue(innermost, siblings);
            Push.Invoke(open, [innermost]);
        }
    }

    private static object SecondOf(ICollection items)
    {
        var enumerator = items.GetEnumerator();
        enumerator.MoveNext();
        enumerator.MoveNext();
        return enumerator.Current;
    }

    private static object? SiblingsBefore(object openTag) => ListOfSiblings.GetValue(Siblings.GetValue(openTag));
}
