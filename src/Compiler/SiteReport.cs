namespace ViewEngine.Compiler;

/// <summary>What was chosen for one output expression in one context. An expression that branches reach in several has one each.</summary>
/// <param name="Position">The expression.</param>
/// <param name="Expression">Its C#.</param>
/// <param name="Context">Where it stands, from the outside in: <c>attribute 'onclick' > script string</c>.</param>
/// <param name="Encoders">The encoders from the innermost out, or none if it is the author's own text.</param>
internal sealed record SiteReport(SourcePosition Position, string Expression, string Context, IReadOnlyList<string> Encoders)
{
    /// <summary>The call that makes it trusted, such as <c>Html.Raw</c>, if the expression shows one.</summary>
    public string? Trust { get; init; }

    /// <summary>Whether it is handed to a tag helper, and not written by the view.</summary>
    public bool IsTagHelperArgument { get; init; }

    /// <summary>Whether it is in an attribute that the author left without quotes.</summary>
    public bool IsUnquoted { get; init; }

    /// <summary>Whether it turns a value into text that is read back as what it was: a boolean, a number or JSON.</summary>
    public bool IsStringified { get; init; }
}
