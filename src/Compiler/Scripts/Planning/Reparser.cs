using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>A context in which a string is parsed again, with the language of the whole.</summary>
internal readonly record struct ParseStart(Context Context, ParsedLanguage Language);

/// <summary>
/// Finds where each literal stands when the strings that contain it are parsed. For <c>a + b</c> it reads <c>a</c>
/// from the start, and <c>b</c> from each context that <c>a</c> can end in. Each pair of slot and start is read once,
/// so loops and recursion end.
/// </summary>
internal sealed class Reparser(LiteralReader literals, VisibleLanguages visible)
{
    /// <summary>A slot that is read from more contexts than this has no known position.</summary>
    private const int MostStarts = 16;

    private readonly Dictionary<(Slot, ParseStart), Reading> _readings = [];
    private readonly Dictionary<Slot, List<ParseStart>> _starts = [];
    private readonly Queue<Action> _work = [];

    /// <summary>The readings that a later string waits for.</summary>
    private readonly Stack<(Reading Reading, Context Start)> _awaited = [];

    /// <summary>The slots that reach a parser in a form that cannot be followed.</summary>
    public List<Slot> Lost { get; } = [];

    /// <summary>The JSON and code from which a string is taken and then parsed as HTML.</summary>
    public List<Slot> WithMarkupInside { get; } = [];

    public IReadOnlyList<ParseStart> StartsOf(Slot slot) => _starts.TryGetValue(slot, out var starts) ? starts : [];

    public void Parse(Slot slot, ParseStart start)
    {
        Read(slot, start, then: _ => { });
        while (_work.Count > 0 || _awaited.Count > 0)
        {
            if (_work.Count > 0)
            {
                _work.Dequeue()();
            }
            else if (_awaited.Pop() is ({ Ends: [] } empty, var context))
            {
                // It has no string of the template's, as a parameter of a function that nothing is seen to call.
                End(empty, literals.AfterUnseenText(context));
            }
        }
    }

    private Reading Read(Slot slot, ParseStart start, Action<Context> then)
    {
        if (StartsOf(slot).Count >= MostStarts && !_readings.ContainsKey((slot, start)))
        {
            start = start with { Context = EntityContext.Anywhere };
        }

        if (!_readings.TryGetValue((slot, start), out var reading))
        {
            reading = new();
            _readings.Add((slot, start), reading);
            _starts[slot] = [.. StartsOf(slot), start];
            _work.Enqueue(() => Expand(slot, start, end => End(reading, end)));
        }

        reading.Waiting.Add(then);
        reading.Ends.ForEach(end => _work.Enqueue(() => then(end)));
        return reading;
    }

    private void End(Reading reading, Context end)
    {
        end = reading.Ends.Count < MostStarts ? end : EntityContext.Anywhere;
        if (!reading.Ends.Contains(end))
        {
            reading.Ends.Add(end);
            reading.Waiting.ForEach(then => _work.Enqueue(() => then(end)));
        }
    }

    private void Expand(Slot slot, ParseStart start, Action<Context> end)
    {
        switch (slot)
        {
            // A string that shows its language is read as that, wherever it lands.
            case var _ when start.Context is EntityContext && visible.StartOf(slot) is { } own:
                Read(slot, own, _ => { });
                end(start.Context);
                break;
            case LiteralSlot literal:
                end(literals.Read(literal, start.Context).End);
                break;
            case JoinedSlot joined:
                var left = Read(joined.Left, start, middle => Read(joined.Right, start with { Context = middle }, end));
                _awaited.Push((left, start.Context));
                break;
            case PrefixSlot:
                Read(slot.Sources[0], start, _ => { });
                break;
            case DerivedSlot:
            case PercentEncodedSlot when start.Context is EntityContext || literals.ActsOnApostrophe(start.Context):
                ReadDerived(slot.Sources[0], start);
                end(literals.AfterUnseenText(start.Context));
                break;
            case DecodedSlot:
                WithMarkupInside.Add(slot.Sources[0]);
                end(start.Context);
                break;
            case UnseenSlot or PercentEncodedSlot:
                end(literals.AfterUnseenText(start.Context));
                break;
            default:
                foreach (var source in slot.Sources)
                {
                    Read(source, start, end);
                }

                break;
        }
    }

    private void ReadDerived(Slot source, ParseStart start)
    {
        if (!source.Has(SlotMarks.HasValue))
        {
            return;
        }

        var entities = start.Context switch
        {
            // Whatever became of the value on its way, entities keep it inside a string of code too.
            ScriptContext { Part: ScriptPart.String } or SelectorContext { Part: SelectorPart.String } =>
                EntityContext.Shared,
            HtmlTag or HtmlAttributeValue { IsUnquoted: true } => EntityContext.Shared,
            ScriptContext { IsJson: false } when start.Language == ParsedLanguage.Code => EntityContext.Shared,
            EntityContext outer => outer,

            // Only where the string is JSON, a selector or a module's URL by itself could entities do nothing but harm.
            ScriptContext { DefaultPlan: null } when start.Language == ParsedLanguage.Json => null,
            SelectorContext { MayBeHtml: false } => null,
            _ => start.Language == ParsedLanguage.Url ? null : EntityContext.Anywhere,
        };
        if (entities is null)
        {
            Lost.Add(source);
        }
        else
        {
            Read(source, new(entities, ParsedLanguage.Html), _ => { });
        }
    }

    /// <summary>One slot read from one start.</summary>
    private sealed class Reading
    {
        public List<Context> Ends { get; } = [];

        public List<Action<Context>> Waiting { get; } = [];
    }
}
