namespace ViewEngine.Compiler.Razor;

/// <summary>The kinds of <see cref="RazorNode"/> that matter here, under the names that Razor gives them.</summary>
internal enum RazorKind
{
    Other,

    /// <summary>Markup in a code block, or the <c>@@</c> in an attribute's value.</summary>
    MarkupBlock,

    /// <summary>Razor's parser makes none, so it marks the groups of <see cref="Linear.NodeLists"/>.</summary>
    MarkupTagBlock,
    MarkupTextLiteral,
    MarkupStartTag,
    MarkupEndTag,
    MarkupAttributeBlock,
    MarkupMinimizedAttributeBlock,

    /// <summary>The rest of a tag, from where Razor stopped looking for attributes.</summary>
    MarkupMiscAttributeContent,

    /// <summary>An attribute's value.</summary>
    GenericBlock,

    /// <summary>All that an <c>@</c> in markup starts.</summary>
    CSharpCodeBlock,

    /// <summary>An <c>@{ }</c>.</summary>
    CSharpStatement,
    CSharpStatementLiteral,
    CSharpExpressionLiteral,

    Whitespace,
    NewLine,
    CSharpComment,
    Identifier,
    Keyword,

    /// <summary>An <c>@</c>.</summary>
    Transition,
    Hash,
    Colon,
    Semicolon,
    LeftBrace,
    RightBrace,
    LeftParenthesis,
    RightParenthesis,
    LeftBracket,
    RightBracket,
}
