using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>What a value becomes in CSS, outside strings, URLs and comments.</summary>
internal static class StylePlacement
{
    public static Placement InCode(StyleContext style, Surroundings surroundings, Reader reader)
    {
        string restOfWord = string.Concat(surroundings.Following.TakeWhile(StyleWord.Includes));
        if (style.Word is ['@', ..] && !restOfWord.EndsWith("keyframes", StringComparison.OrdinalIgnoreCase))
        {
            return Placement.Refuse(
                DiagnosticCodes.NoSafeEncoding,
                "A value cannot name an at-rule. Write the name out, and a space after it.");
        }

        style = style with { Grammar = style.Grammar.BeforeValue(reader) };
        var encoder = Choose(style, surroundings, reader);
        return new(encoder, new StyleContext(style.Grammar) { Word = WordAfter(style.Word, encoder) });
    }

    private static EncoderId Choose(StyleContext style, Surroundings surroundings, Reader reader)
    {
        var grammar = style.Grammar;
        bool standsAlone = style.Word is "" && !StyleWord.Includes(surroundings.Next) && surroundings.Next != '(';
        char nextToken = surroundings.Following.TrimStart().FirstOrDefault();
        bool startsNestedRule = grammar.StartsNestedRule(reader);
        return grammar.Position switch
        {
            // A vendor's prefix, as in "@-@(vendor)-keyframes".
            _ when style.Word is ['@', ..] => EncoderId.NamePartInCss,
            StylePosition.Import when grammar.ExpectsUrl => EncoderId.RulesInCss,

            StylePosition.Start or StylePosition.Selector when grammar.Block == StyleBlock.Keyframes =>
                EncoderId.ValueInCss,
            StylePosition.Start when grammar.IsAmongRules && standsAlone && nextToken == '{' =>
                EncoderId.SelectorListInCss,
            StylePosition.Start when startsNestedRule && standsAlone => EncoderId.DeclarationsOrSelectorInCss,
            StylePosition.Start when startsNestedRule || grammar.IsAmongRules => InSelector(style),
            StylePosition.Selector => InSelector(style),

            StylePosition.Start when standsAlone && surroundings.Following is "" =>
                EncoderId.DeclarationsOrPropertyInCss,
            StylePosition.Start when standsAlone && nextToken != ':' => EncoderId.DeclarationsInCss,
            StylePosition.Start or StylePosition.Property => EncoderId.PropertyInCss,
            _ => InValue(style, surroundings),
        };
    }

    private static EncoderId InSelector(StyleContext style) => style switch
    {
        { Grammar.Functions: [.., StyleArguments.Index] } => EncoderId.ValueInCss,
        { Word: not "" } => EncoderId.NamePartInCss,
        { AnnouncesName: true } => EncoderId.NameInCss,
        _ => EncoderId.SelectorInCss,
    };

    private static EncoderId InValue(StyleContext style, Surroundings surroundings) => style switch
    {
        { Word: "" } when surroundings.Next == '(' => EncoderId.FunctionInCss,

        // In "translate@(axis)(1px)" a space would let the value name another function.
        _ when surroundings.Next == '(' => EncoderId.NamePartInCss,
        { Grammar.ExpectsUrl: true } => EncoderId.ImageInCss,
        { Grammar.IsInQuery: true, Word: "" } => EncoderId.QueryInCss,
        { Grammar.IsInQuery: true } => EncoderId.QueryPartInCss,
        { Grammar.Functions: not [], Word: "" } => EncoderId.OperandInCss,
        _ => EncoderId.ValueInCss,
    };

    private static string WordAfter(string word, EncoderId encoder) => encoder switch
    {
        // After a list of declarations another may follow, and after a function's name comes its bracket.
        EncoderId.DeclarationsInCss or EncoderId.DeclarationsOrPropertyInCss => "",
        EncoderId.DeclarationsOrSelectorInCss or EncoderId.FunctionInCss => "",
        EncoderId.NameInCss or EncoderId.NamePartInCss or EncoderId.PropertyInCss => StyleWord.WithNamePart(word),
        _ => StyleWord.AfterTokens,
    };
}
