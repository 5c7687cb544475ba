using System.Runtime.CompilerServices;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Turns the pieces of scripts into whole texts that a parser can read. A script with C# branches has many texts, too
/// many to read, so a few are chosen that between them take every branch: with any number of <c>if</c> and <c>else</c>
/// in a row, that is two.
/// </summary>
internal sealed class ScriptPaths
{
    /// <summary>A script's texts may together be this many times as long as its pieces, or else this long.</summary>
    private const int MostCopies = 6;

    private const int SmallTotal = 200_000;

    private int _stretch;

    public List<ScriptText> Texts { get; } = [];

    /// <summary>Whether some script has so many alternatives that not all were written out.</summary>
    public bool IsIncomplete { get; private set; }

    public void Add(FunctionPlan plan)
    {
        foreach (var node in plan.Graph.Nodes)
        {
            foreach (var outcome in plan[node].SelectMany(arrival => arrival.Outcomes))
            {
                foreach (var piece in outcome.Scripts.Where(piece => piece.Begins is not null))
                {
                    Cover(StepsFrom(new(node, outcome, piece, parent: null), plan));
                }
            }
        }
    }

    /// <summary>Finds every step until the script ends, the nearest first.</summary>
    private static List<ScriptStep> StepsFrom(ScriptStep first, FunctionPlan plan)
    {
        List<ScriptStep> steps = [first];
        Dictionary<(FlowNode, int Arrival, int Outcome), ScriptStep> known = [];
        Dictionary<(FlowNode? From, FlowNode To, int Outcome, Place), StrongBox<int>> uses = [];
        for (int index = 0; index < steps.Count; index++)
        {
            var step = steps[index];
            foreach (var node in GoesOn(step) ? step.Node.Next : [])
            {
                int arrival = plan[node].FindIndex(each => each.Before == step.Outcome.After);
                var outcomes = plan[node][arrival].Outcomes;

                // A call's second outcome is that it writes, and what it would write is not known.
                for (int choice = 0; choice < (node.Kind == NodeKind.Call ? 1 : outcomes.Count); choice++)
                {
                    if (!known.TryGetValue((node, arrival, choice), out var next))
                    {
                        next = new(node, outcomes[choice], Continuation(outcomes[choice], first.Piece!.Depth), step);
                        known.Add((node, arrival, choice), next);
                        steps.Add(next);
                    }

                    // Any node may throw, and one path to the handler is enough.
                    var from = node.Kind == NodeKind.Recovery ? null : step.Node;
                    var edge = (from, node, choice, step.Outcome.After.Place);
                    if (!uses.TryGetValue(edge, out var count))
                    {
                        count = new(0);
                        uses.Add(edge, count);
                    }

                    step.Edges.Add(new(next, count));
                }
            }
        }

        return steps;
    }

    private static ScriptPiece? Continuation(Outcome outcome, int depth) =>
        outcome.Scripts.FirstOrDefault(piece => piece.Depth == depth) is { Begins: null } piece ? piece : null;

    private static bool GoesOn(ScriptStep step) =>
        step.Piece?.GoesOn ?? step.Outcome is { Writes: [], Placement: null };

    /// <summary>Whether a branch of C# begins in the middle of a statement of the script.</summary>
    private static bool SplitsStatement(ScriptStep step)
    {
        if (step.Edges.Count(edge => !edge.IsThrown) < 2 || step.Node.Next.Count < 2)
        {
            return false;
        }

        var earlier = step;
        while (earlier.Parent is not null && string.IsNullOrWhiteSpace(earlier.Piece?.Text.ToString()))
        {
            earlier = earlier.Parent;
        }

        return earlier.Piece!.Text.ToString().TrimEnd() is not ("" or [.., ';' or '{' or '}' or ',']);
    }

    private static List<ScriptStep> PathTo(ScriptStep step)
    {
        List<ScriptStep> path = [];
        for (var each = step; each is not null; each = each.Parent)
        {
            path.Add(each);
        }

        path.Reverse();
        return path;
    }

    /// <summary>Goes on to the script's end, through each loop once.</summary>
    /// <param name="path">The path so far.</param>
    /// <param name="mostSteps">Where to give up on a loop that never ends.</param>
    /// <param name="choose">Picks one of several edges.</param>
    private static void Finish(List<ScriptStep> path, int mostSteps, Func<List<ScriptEdge>, ScriptEdge> choose)
    {
        HashSet<ScriptEdge> taken = [];
        while (path[path.Count - 1].Edges.FindAll(edge => !edge.IsThrown) is [_, ..] edges && path.Count < mostSteps)
        {
            var fresh = edges.FindAll(edge => !taken.Contains(edge));
            var edge = fresh switch
            {
                [] => edges[edges.Count - 1],
                [var only] => only,
                _ => choose(fresh),
            };
            taken.Add(edge);
            edge.Uses++;
            path.Add(edge.To);
        }
    }

    private static ScriptEdge LeastUsed(List<ScriptEdge> edges) => edges.OrderBy(edge => edge.Uses).First();

    private void Cover(List<ScriptStep> steps)
    {
        int allowance = Math.Max(SmallTotal, MostCopies * steps.Sum(step => step.Piece?.Text.Length ?? 0));
        HashSet<string> written = [];
        Write([steps[0]], LeastUsed);
        foreach (var step in steps)
        {
            foreach (var edge in step.Edges.Where(edge => edge.Uses == 0))
            {
                if (allowance < 0)
                {
                    IsIncomplete = true;
                    return;
                }

                edge.Uses++;
                Write([.. PathTo(step), edge.To], LeastUsed);
            }
        }

        // One branch may write "a.innerHTML =" and the next its string, so neighbours are also taken opposite ways.
        if (steps.Exists(SplitsStatement))
        {
            foreach (int first in (int[])[0, 1])
            {
                int turn = first;
                Write([steps[0]], edges => edges[turn++ % 2]);
            }
        }

        void Write(List<ScriptStep> path, Func<List<ScriptEdge>, ScriptEdge> choose)
        {
            Finish(path, mostSteps: 3 * steps.Count, choose);
            var text = TextOf(path);
            allowance -= text.Text.Length + path.Count;
            if (written.Add(string.Join(" ", path.Select(step => step.Piece?.Identity)) + text.Text))
            {
                Texts.Add(text);
            }
        }
    }

    private ScriptText TextOf(List<ScriptStep> path)
    {
        List<(ScriptPiece, int)> pieces = [];
        _stretch++;
        foreach (var step in path)
        {
            if (step.Piece is { } piece)
            {
                pieces.Add((piece, _stretch));
            }

            if (step.Node.Kind == NodeKind.Junction || step.Node.Next.Count > 1)
            {
                _stretch++;
            }
        }

        return new(pieces);
    }
}
