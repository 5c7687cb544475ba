namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Razor drops the line break after an <c>@{ }</c>. Where that break also ends the markup, as in <c>@:a @{ }</c> or an
/// unquoted attribute, Razor 6 drops the first word of some later text instead.
/// </summary>
internal static class LineEnds
{
    /// <param name="statement">An <c>@{ }</c>.</param>
    /// <param name="shown">The text that was parsed.</param>
    public static IEnumerable<Misreading> FindAfter(RazorNode statement, ShownText shown)
    {
        bool endsWithLine = statement.Parent?.Parent switch
        {
            { Kind: RazorKind.MarkupBlock } markup => shown.IsAt(shown.SkipWhiteSpace(markup.Start), "@:"),
            { Kind: RazorKind.GenericBlock } => true,
            _ => false,
        };
        if (endsWithLine && shown.SkipBlankRestOfLine(statement.End) is not null)
        {
            int position = shown.ToTemplate(statement.End);
            yield return new(position, SyntaxArea.Markup, [new(EditKind.Pad, position)]);
        }
    }
}
