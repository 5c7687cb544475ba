using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Finds the short texts that an MVC view writes together with the value before them. Each write to MVC's buffer must
/// first make sure that no other code has written there, and none can have in <c>@name&lt;/td&gt;</c>.
/// </summary>
internal sealed class JoinedTexts
{
    // A site keeps its text twice, as a string and as UTF-8.
    private const int LongestText = 256;

    private readonly Dictionary<LiteralPiece, string> _texts = [];

    /// <param name="plan">The function.</param>
    /// <param name="nodes">Its pieces.</param>
    /// <param name="wholeValues">What has become of the text after its URLs.</param>
    /// <param name="isWrittenPlainly">Whether the code for a value in some context is one call of <c>Value</c>.</param>
    public JoinedTexts(
        FunctionPlan plan,
        NodePlanner nodes,
        WholeValues wholeValues,
        Predicate<Arrival> isWrittenPlainly)
    {
        var literals = plan.Graph.Nodes.Where(node => node.Kind == NodeKind.Literal).ToDictionary(nodes.LiteralOf);
        foreach (var node in plan.Graph.Nodes.Where(node => node.Kind == NodeKind.Value))
        {
            if (nodes.ValueOf(node).NextLiteral is { } next
                && plan[node].TrueForAll(isWrittenPlainly)
                && literals.TryGetValue(next, out var literal)
                && plan[literal].Select(arrival => FirstText(next, arrival)).Distinct().ToList() is [{ } text])
            {
                _texts[next] = text;
            }
        }

        string? FirstText(LiteralPiece literal, Arrival arrival) =>
            wholeValues.WritesOf(literal, arrival.Outcomes[0].Writes)
                is [{ Kind: WriteKind.Text, Source: { Length: > 0 and <= LongestText } text }, ..]
            && !text.Any(char.IsSurrogate)
                ? text
                : null;
    }

    /// <summary>The text that the value's site writes after it, or null.</summary>
    public string? After(ValuePiece value) =>
        value.NextLiteral is { } next && _texts.TryGetValue(next, out string? text) ? text : null;

    /// <summary>The writes of a literal, without what was written with the value before it.</summary>
    public IReadOnlyList<TextWrite> RestOf(LiteralPiece literal, IReadOnlyList<TextWrite> writes) =>
        _texts.ContainsKey(literal) ? [.. writes.Skip(1)] : writes;
}
