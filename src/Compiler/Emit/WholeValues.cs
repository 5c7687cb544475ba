using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Finds the values whose URL or name has no other value and ends in the next text, as in <c>href="/a/@(id).png"</c>.
/// Most do. Such a value is judged with the constants around it, and nothing is held at run time.
/// </summary>
internal sealed class WholeValues
{
    private readonly Dictionary<ValuePiece, string> _rests = [];
    private readonly HashSet<LiteralPiece> _alreadyJudged = [];

    public WholeValues(FunctionPlan plan, NodePlanner nodes)
    {
        var literals = plan.Graph.Nodes.Where(node => node.Kind == NodeKind.Literal).ToDictionary(nodes.LiteralOf);
        foreach (var node in plan.Graph.Nodes.Where(node => node.Kind == NodeKind.Value))
        {
            var value = nodes.ValueOf(node);
            if (value.NextLiteral is not { } next || !plan[node].TrueForAll(BeginsHold))
            {
                continue;
            }

            if (Agreed(next, RestOfHold) is { } rest)
            {
                _rests[value] = rest;
                _alreadyJudged.Add(next);
            }
            else if (next.NextVirtual is { } quote
                && Agreed(next, AllOfHold) is { } start
                && Agreed(quote, RestOfHold) is { } end)
            {
                // In a tag helper's attribute, the closing quote is a text of its own.
                _rests[value] = start + end;
                _alreadyJudged.UnionWith([next, quote]);
            }
        }

        // What the literal gives in every context that it is reached in, or null.
        string? Agreed(LiteralPiece literal, Func<Arrival, string?> read) =>
            literals.TryGetValue(literal, out var node) && plan[node].Select(read).Distinct().ToList() is [var only]
                ? only
                : null;
    }

    /// <summary>The rest of the value's URL or name as the browser sees it, or null if it must be held.</summary>
    public string? RestAfter(ValuePiece value) => _rests.TryGetValue(value, out string? rest) ? rest : null;

    /// <summary>The writes of a literal, with what was judged with the value before it as ordinary text.</summary>
    public IReadOnlyList<TextWrite> WritesOf(LiteralPiece literal, IReadOnlyList<TextWrite> writes)
    {
        if (!_alreadyJudged.Contains(literal))
        {
            return writes;
        }

        int merged = writes.TakeWhile(write => write.Kind != WriteKind.Release).Count() + 1;
        if (merged < writes.Count && writes[merged].Kind == WriteKind.Text)
        {
            merged++;
        }

        string text = string.Concat(writes.Take(merged).Select(write => write.Source));
        return [new(WriteKind.Text, text), .. writes.Skip(merged)];
    }

    private static bool BeginsHold(Arrival arrival) =>
        !arrival.Before.IsHolding && arrival.Outcomes is [{ Placement: not null, After.IsHolding: true }];

    private static string? AllOfHold(Arrival arrival) =>
        arrival.Outcomes[0].Writes is [{ Kind: WriteKind.Hold } hold] ? hold.Seen : null;

    private static string? RestOfHold(Arrival arrival) => arrival.Outcomes[0].Writes switch
    {
        [{ Kind: WriteKind.Release } release, ..] => release.Seen,
        [{ Kind: WriteKind.Hold } hold, { Kind: WriteKind.Release } release, ..] => hold.Seen + release.Seen,
        _ => null,
    };
}
