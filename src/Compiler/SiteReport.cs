using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Scripts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler;

/// <summary>
/// What was chosen for one output expression in one place. An expression that branches reach in several places has a
/// report for each.
/// </summary>
/// <param name="Position">The expression's location in the template.</param>
/// <param name="Expression">Its C#.</param>
/// <param name="Place">Where it stands in the output.</param>
/// <param name="Encoders">The encoders from the innermost out, or none if it is the author's own text.</param>
internal sealed record SiteReport(
    SourcePosition Position,
    string Expression,
    Place Place,
    IReadOnlyList<EncoderReference> Encoders)
{
    /// <summary>The call that makes it trusted, such as <c>Html.Raw</c>, if the expression shows one.</summary>
    public string? Trust { get; init; }

    /// <summary>Whether it is handed to a tag helper, and not written by the view.</summary>
    public bool IsTagHelperArgument { get; init; }

    /// <summary>Whether it is in an attribute that the author left without quotes.</summary>
    public bool IsUnquoted { get; init; }

    /// <summary>
    /// Whether it turns a boolean, a number or JSON into text that a script reads back as such. A hole of a composed
    /// string does.
    /// </summary>
    public bool IsStringified { get; init; }

    /// <summary>What scripts do with it, if it is in a script's string or is a script's value.</summary>
    public ScriptUse? Use { get; init; }
}
