namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>The part of a rule or declaration that is being read.</summary>
internal enum StylePosition
{
    /// <summary>Where a rule or declaration may begin.</summary>
    Start,
    Selector,
    Property,
    Value,

    /// <summary>The rest of an at-rule whose block contains what its parent does, such as <c>@media</c>.</summary>
    GroupPrelude,

    /// <summary>The rest of an at-rule whose block contains declarations, such as <c>@font-face</c>.</summary>
    Prelude,

    /// <summary>The rest of an <c>@import</c>.</summary>
    Import,
}
