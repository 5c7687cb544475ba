namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Finds where Razor 6 stops reading a tag's attributes and the SDK reads on: at code, a comment, <c>@@</c> or a stray
/// quote. Razor 6 takes the rest for text, so it would write <c>disabled="False"</c>, and refuse a tag helper.
/// </summary>
/// <param name="shown">The text that was parsed.</param>
/// <param name="standIns">The stand-ins in it.</param>
internal sealed class AttributeArea(ShownText shown, StandIns standIns)
{
    private const string CommentEnd = "*@";

    private readonly string _text = shown.Source.Text;

    /// <summary>The first misreading in each attribute. More may show once these are mended.</summary>
    public IEnumerable<Misreading> FindIn(RazorNode tag)
    {
        // Neither version looks for attributes in <h@(level) class="a">.
        var attributes = tag.Children.SkipWhile(child => child.Children.Count == 0).ToList();
        if (attributes.Count == 0 || !char.IsWhiteSpace(_text[attributes[0].Start]))
        {
            return [];
        }

        return attributes.Select(FindInAttribute).OfType<Misreading>().Concat(attributes.SelectMany(FindFurtherCode));
    }

    private static Misreading InTag(params Edit[] edits) => new(edits[0].Start, SyntaxArea.StartTag, edits);

    /// <summary>Shows <c>@@</c> as one character of text.</summary>
    private static Misreading Unescape(int position, SyntaxArea area) =>
        new(position, area, [new(EditKind.Remove, position, Length: 1), new(EditKind.Hide, position + 1, Length: 1)]);

    private static List<RazorNode> PartsOfValue(RazorNode attribute) =>
        attribute.Children.Find(child => child.Kind == RazorKind.GenericBlock)?.Children ?? [];

    private Misreading? FindInAttribute(RazorNode attribute)
    {
        int start = shown.SkipWhiteSpace(attribute.Start);
        if (start >= attribute.End)
        {
            return null;
        }

        return attribute.Kind switch
        {
            RazorKind.MarkupMiscAttributeContent => FindAtNameStart(start),
            RazorKind.MarkupAttributeBlock when shown.IsAt(start, standIns.CarrierName) => FindAfterCode(attribute),
            RazorKind.MarkupAttributeBlock or RazorKind.MarkupMinimizedAttributeBlock =>
                FindInName(attribute, start) ?? FindEscapeAtValueStart(attribute),
            _ => null,
        };
    }

    /// <summary>
    /// In <c>&lt;input @a @b @c&gt;</c>, finds <c>@b</c> and <c>@c</c> now. Each would otherwise cost another parse.
    /// </summary>
    private IEnumerable<Misreading> FindFurtherCode(RazorNode attribute) =>
        attribute.Kind != RazorKind.MarkupMiscAttributeContent
            ? []
            : attribute.Children
                .Where(child => shown.SkipWhiteSpace(child.Start) < child.End)
                .TakeWhile(child => child.Kind == RazorKind.CSharpCodeBlock)
                .Skip(1)
                .Select(code => FindAtNameStart(shown.SkipWhiteSpace(code.Start)))
                .OfType<Misreading>();

    private Misreading? FindAtNameStart(int start)
    {
        int position = shown.ToTemplate(start);
        return _text[start] switch
        {
            '@' when shown.IsAt(start, "@@") => Unescape(position, SyntaxArea.StartTag),
            '@' when shown.IsAt(start, "@*") => RemoveComment(start),
            '@' => InTag(new Edit(EditKind.CarryCode, position)),

            // Without the split, the quote would join the value before it in a=1".
            '"' or '\'' => InTag(new(EditKind.SplitAttributes, position), new(EditKind.Hide, position, Length: 1)),

            // Razor 6 drops a tag helper's attributes after a stray slash.
            '/' when !shown.IsAt(shown.SkipWhiteSpace(start + 1), ">") =>
                InTag(new(EditKind.Hide, position, Length: 1), new(EditKind.SplitAttributes, position + 1)),
            _ => null,
        };
    }

    /// <summary>For the SDK a name ends at an <c>@</c>, so that <c>data-@name</c> has code in it.</summary>
    private Misreading? FindInName(RazorNode attribute, int nameStart)
    {
        var name = attribute.Children.Find(child => child.End > nameStart);
        return SplitAt(name.Children.Find(token => token.Kind == RazorKind.Transition));
    }

    /// <summary>What follows the code with no space between them starts the next attribute.</summary>
    private Misreading? FindAfterCode(RazorNode carrier) => SplitAt(PartsOfValue(carrier).ElementAtOrDefault(1));

    /// <summary>
    /// Razor 6 writes the first <c>@</c> of <c>title="@@@user"</c> twice, and makes no name of <c>for="@@class"</c>.
    /// </summary>
    private Misreading? FindEscapeAtValueStart(RazorNode attribute) =>
        PartsOfValue(attribute) is [{ Kind: RazorKind.MarkupBlock } escape, ..]
            ? Unescape(shown.ToTemplate(shown.SkipWhiteSpace(escape.Start)), SyntaxArea.Markup)
            : null;

    private Misreading? SplitAt(RazorNode? node) =>
        node is null ? null : InTag(new Edit(EditKind.SplitAttributes, shown.ToTemplate(node.Start)));

    private Misreading? RemoveComment(int start)
    {
        int close = _text.IndexOf(CommentEnd, start + "@*".Length, StringComparison.Ordinal);
        if (close < 0)
        {
            return null;
        }

        // A comment that is alone on its line takes the line break with it.
        int end = close + CommentEnd.Length;
        if (shown.StartsLine(start))
        {
            end = shown.SkipBlankRestOfLine(end) ?? end;
        }

        int position = shown.ToTemplate(start);
        return InTag(new Edit(EditKind.Remove, position, Length: shown.ToTemplate(end - 1) + 1 - position));
    }
}
