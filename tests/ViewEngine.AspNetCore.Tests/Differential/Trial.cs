namespace ViewEngine.AspNetCore.Tests.Differential;

/// <summary>A sort of case that the test must have met often enough to mean something.</summary>
internal enum Sort
{
    /// <summary>A hostile value that stock Razor keeps from a sink in the template.</summary>
    InertAtSeenSink,

    /// <summary>The same, where some sink is in another script.</summary>
    InertAtUnseenSink,
    RightAtSeenSink,
    RightAtUnseenSink,

    /// <summary>A string such as "false" that stock Razor makes working code of.</summary>
    RightAsCode,

    /// <summary>A text that stock Razor gets wrong.</summary>
    ExactWhereStockIsNot,

    /// <summary>A value runs or adds structure under stock Razor. Nothing is promised, but it shows that the judge sees it.</summary>
    LiveInStock,

    /// <summary>One of the limits that docs/testing.md lists.</summary>
    BeyondThePromise,
}

/// <summary>One template with one model: what it means, and what it does under stock Razor.</summary>
/// <param name="Template">The template.</param>
/// <param name="Model">The model.</param>
/// <param name="Meant">The run that is right.</param>
/// <param name="Stock">The run of stock Razor's page.</param>
internal sealed record Trial(FlowTemplate Template, FlowModel Model, PageRun Meant, PageRun Stock)
{
    public bool IsLiveInStock { get; } = Stock.Threat(Meant) is not null;

    /// <summary>
    /// Whether stock Razor really protects the page. A script that failed may only have stopped short of a sink that
    /// another value reaches.
    /// </summary>
    public bool IsProtected { get; init; }

    /// <summary>Holds one of our pages to promise 4.</summary>
    /// <returns>Each sort of promise that applies, with what breaks it or null.</returns>
    public IEnumerable<(Sort Sort, string Problem)> Judge(PageRun ours, bool asStockCompatible)
    {
        bool isPromised = asStockCompatible || (Template.IsSeen && !Template.Has(Traits.HoldsCode));
        if (IsLiveInStock)
        {
            yield return (Sort.LiveInStock, null);
        }
        else if (Template.Flows.Any(ReachesUnseenParser))
        {
            yield return (Sort.BeyondThePromise, null);
            yield break;
        }
        else if (IsProtected && isPromised && Template.Has(Traits.Parsed))
        {
            string problem = ours.Threat(Meant) is { } threat ? $"Inert in stock Razor, but here {threat}." : null;
            yield return (Template.IsSeen ? Sort.InertAtSeenSink : Sort.InertAtUnseenSink, problem);
        }

        foreach (var (flow, slot) in Template.Flows.SelectMany(flow => flow.Slots, (flow, slot) => (flow, slot)))
        {
            string problem = ours.Shown(slot) == Meant.Shown(slot)
                ? null
                : $"{slot} should show {Meant.Shown(slot)}. It shows {ours.Shown(slot)}, and in stock Razor {Stock.Shown(slot)}. {ours.Error}";
            bool isRightInStock = !IsLiveInStock && Stock.Shown(slot) == Meant.Shown(slot);
            if (isRightInStock && isPromised)
            {
                yield return HasNoOneEncoding(flow) || RepeatsLeadingLineBreak(flow) ? (Sort.BeyondThePromise, null) : (SortOfRight(flow), problem);
            }
            else if (!asStockCompatible && !flow.Has(Traits.Parsed | Traits.HoldsCode) && !MayBeCutShort(ours))
            {
                yield return (isRightInStock ? SortOfRight(flow) : Sort.ExactWhereStockIsNot, problem);
            }
        }
    }

    private static Sort SortOfRight(Flow flow) => flow switch
    {
        _ when flow.Has(Traits.HoldsCode) => Sort.RightAsCode,
        { IsSeen: false } => Sort.RightAtUnseenSink,
        _ => Sort.RightAtSeenSink,
    };

    // Where the use is not seen, all but '<', '>' and quotes is exact. So a parser there finds an '&' or a
    // line break, which stock Razor would have encoded.
    private bool ReachesUnseenParser(Flow flow) => !flow.IsSeen && flow.Has(Traits.Parsed)
        && (FlowModel.WithReferences.Any(reference => reference == Model.A || reference == Model.B) || (flow.Has(Traits.ParsedAsCode) && ValuesHaveAny("&\n")));

    // A site is written once. What one use needs escaped shows in its other uses, in comparisons and to string methods.
    private bool HasNoOneEncoding(Flow flow) =>
        (flow.Has(Traits.InHandler) && flow.Slots.Count > 1 && ValuesHaveAny("\\'<\n"))
        || (flow.Has(Traits.Compared | Traits.Respelt) && flow.Has(Traits.Parsed) && ValuesHaveAny("&<>\"'\\\n"))
        || (flow.Has(Traits.ParsedAsCode | Traits.InHandler) && (flow.Slots.Count > 1 || flow.Has(Traits.Respelt)) && ValuesHaveAny("`"));

    // An empty value at the start of a textarea is written as the line break that the parser drops there, and only there.
    private bool RepeatsLeadingLineBreak(Flow flow) => flow.Has(Traits.InTextArea) && flow.Has(Traits.Repeated) && (Model.A is "" || Model.B is "");

    private bool ValuesHaveAny(string characters) => (Model.A + Model.B).AsSpan().ContainsAny(characters);

    // An error in another flow ends the script that they share.
    private bool MayBeCutShort(PageRun ours) => ours.Error is not null && Template.Has(Traits.Parsed | Traits.HoldsCode);
}
