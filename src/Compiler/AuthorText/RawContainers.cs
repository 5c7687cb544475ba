using ViewEngine.Compiler.Contexts;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>
/// Tells whether a raw literal can be sent as it is where the template's markup has put it. One that would break out
/// of that place, as the quote in <c>'@Html.Raw("it's")'</c> would, is guarded like any other raw content.
/// </summary>
internal static class RawContainers
{
    public static bool Fits(string literal, Context before, Reader reader)
    {
        var containers = ContainersOf(before);
        if (containers.Count == 0)
        {
            return true;
        }

        var context = before;
        bool isInside = true;
        for (int index = 0; index < literal.Length; index++)
        {
            context = context.Next(literal[index], reader);
            bool wasInside = isInside;
            isInside = ContainersOf(context).Take(containers.Count).SequenceEqual(containers);
            if (wasInside && !isInside && !LeavesOnPurpose(containers[containers.Count - 1], literal.Substring(index)))
            {
                return false;
            }
        }

        // No value can follow an unfinished escape or end tag, which would take in the container's closer too.
        return isInside && context.PlaceValue(new(Following: ""), reader).Refusal is null;
    }

    /// <summary>Whether raw content has nothing to close here but the element that it stands in.</summary>
    public static bool IsOutsideQuotes(Context context) =>
        ContainersOf(context) is [] or [LayerKind.RawTextElement or LayerKind.SvgCodeElement];

    /// <summary>Whether code or attributes follow the text's first character, as in <c>' + x + '</c>.</summary>
    private static bool LeavesOnPurpose(LayerKind container, string text) => (container, text) switch
    {
        (LayerKind.TemplateLiteral, ['{', ..]) => true,
        (LayerKind.ScriptString or LayerKind.TemplateLiteral or LayerKind.JsonString, ['"' or '\'' or '`', ..]) =>
            text.Substring(1).TrimStart() is ['+' or ',' or ';' or ':' or ')' or ']' or '}', ..],
        (LayerKind.Attribute, [_, var next, ..]) => next.IsSpace() || next == '>',
        _ => false,
    };

    private static List<LayerKind> ContainersOf(Context context) =>
        [.. context.Place.Layers.Select(layer => layer.Kind).Where(HasCloser)];

    private static bool HasCloser(LayerKind kind) => kind
        is LayerKind.Attribute
        or LayerKind.RawTextElement
        or LayerKind.SvgCodeElement
        or LayerKind.CharacterData
        or LayerKind.HtmlComment
        or LayerKind.BogusComment
        or LayerKind.ScriptString
        or LayerKind.TemplateLiteral
        or LayerKind.RegularExpression
        or LayerKind.ScriptComment
        or LayerKind.JsonString
        or LayerKind.CssString
        or LayerKind.CssComment
        or LayerKind.XmlComment
        or LayerKind.ProcessingInstruction;
}
