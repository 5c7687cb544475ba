namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>The part of a rule or declaration that is being read.</summary>
internal enum StylePosition
{
    /// <summary>Where a rule or declaration may begin.</summary>
    Start,
    Selector,
    Property,
    Value,

    /// <summary>The condition of <c>@media</c>, <c>@supports</c>, <c>@container</c> or <c>@import</c>.</summary>
    Query,

    /// <summary>The rest of another at-rule whose block contains what its parent does, as <c>@layer</c>'s.</summary>
    GroupPrelude,

    /// <summary>The name after <c>@keyframes</c>.</summary>
    KeyframesPrelude,

    /// <summary>The rest of an at-rule whose block contains declarations, such as <c>@font-face</c>.</summary>
    Prelude,

    /// <summary>An <c>@import</c>, up to the end of its URL.</summary>
    Import,
}
