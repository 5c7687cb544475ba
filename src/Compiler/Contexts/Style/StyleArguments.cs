namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>What stands between a pair of parentheses.</summary>
internal enum StyleArguments
{
    Other,

    /// <summary>Its strings are URLs, as in <c>image-set("a.png" 1x)</c>.</summary>
    Urls,

    /// <summary>A number or formula inside a selector, as in <c>:nth-child(2n + 1)</c>.</summary>
    Index,

    /// <summary>Conditions and their results, as in <c>if(media(print): black; else: red)</c>.</summary>
    Choice,
}
