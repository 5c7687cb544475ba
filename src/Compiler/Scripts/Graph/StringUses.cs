namespace ViewEngine.Compiler.Scripts;

/// <summary>Collects the spots at which strings are used, or leave the template's sight.</summary>
internal sealed class StringUses(SlotGraph graph)
{
    private readonly HashSet<(Slot, SlotMarks)> _markedDeeply = [];
    private readonly HashSet<(Slot, Handling)> _handled = [];

    /// <summary>Each slot that is used, with the mark that its strings get for that.</summary>
    public List<(Slot Slot, SlotMarks Mark)> Marked { get; } = [];

    /// <summary>Each slot whose strings are parsed.</summary>
    public List<(Slot Slot, Sink Sink)> Parsed { get; } = [];

    /// <summary>Each slot that is compared with another. The two must be encoded alike.</summary>
    public List<(Slot Slot, Slot Other)> Compared { get; } = [];

    /// <summary>Whether the page has code that was not read, and that may use any global variable.</summary>
    public bool HasUnreadCode { get; set; }

    /// <summary>Marks a slot's own strings, and not those inside its objects.</summary>
    public void Mark(Slot slot, SlotMarks mark)
    {
        if (!slot.IsInert)
        {
            Marked.Add((slot, mark));
        }
    }

    public void Compare(Slot left, Slot right)
    {
        Compared.Add((left, right));
        Compared.Add((right, left));
    }

    /// <summary>Hands all that a slot can be to unseen code, which may also call its functions.</summary>
    public void Leave(Slot slot) => MarkDeeply(slot, SlotMarks.Leaves);

    public void MarkDeeply(Slot slot, SlotMarks mark)
    {
        if (slot.IsInert || !_markedDeeply.Add((slot, mark)))
        {
            return;
        }

        Mark(slot, mark);
        graph.Watch(slot, each =>
        {
            if (each is OwnObject own)
            {
                MarkDeeply(own.Members, mark);
            }

            if (each is OwnFunction function)
            {
                MarkDeeply(function.Result, mark);
            }

            if (each is OwnFunction called && mark == SlotMarks.Leaves)
            {
                CallFromOutside(called);
            }
        });
    }

    public void Give(Slot slot, Sink? sink) => Give(slot, sink is { } known ? Handling.Of(known) : Handling.Unseen);

    /// <summary>Hands all that a slot can be to code that the table describes.</summary>
    /// <param name="slot">An argument, or what is assigned.</param>
    /// <param name="handling">What is done with it, or with its options.</param>
    public void Give(Slot slot, Handling handling)
    {
        // Constant code is analysed too, since it may use a variable with a value.
        if (slot.IsInert && !handling.Uses.Any(use => use.Sink == Sink.Code))
        {
            return;
        }

        if (handling is { Uses: [], Otherwise: null })
        {
            Leave(slot);
            return;
        }

        if (!_handled.Add((slot, handling)))
        {
            return;
        }

        var here = handling.Here;
        if (here.TrueForAll(sink => sink is Sink.Attribute or Sink.Attributes))
        {
            Mark(slot, SlotMarks.Leaves);
        }

        here.ForEach(sink => Use(slot, sink));
        graph.Watch(slot, each =>
        {
            switch (each)
            {
                case OwnFunction function:
                    CallFromOutside(function);
                    Give(function.Result, handling.ForResult);
                    break;
                case OwnObject { IsList: true } list:
                    Give(list.Members, handling);
                    break;
                case OwnObject options:
                    options.WatchProperties((key, option) => GiveOption(options, key, option, handling));
                    Give(options.Unkeyed, handling.ForOption(key: null));
                    break;
                case DataObject data when handling.Uses.Any(use => use is (Sink.Html, [_, ..], null)):
                    Use(data.Part, Sink.Html);
                    break;
            }
        });
    }

    private void GiveOption(OwnObject options, string key, Slot option, Handling handling)
    {
        Give(option, handling.ForOption(key));
        foreach (var switchedOn in handling.Uses.Where(use => use.Keys.Count == 1 && use.Sibling == key))
        {
            Give(options.Property(switchedOn.Keys[0]), switchedOn.Sink);
        }
    }

    private void Use(Slot slot, Sink sink)
    {
        switch (sink)
        {
            case Sink.Text:
                Mark(slot, SlotMarks.Shown);
                break;
            case Sink.Logged:
                Mark(slot, SlotMarks.Inspected);
                break;
            case not (Sink.Attribute or Sink.Attributes):
                Parsed.Add((slot, sink));
                break;
        }
    }

    private void CallFromOutside(OwnFunction function)
    {
        graph.AddOutside(function.This, ScriptName.Unknown);
        graph.AddOutside(function.Rest, ScriptName.Unknown);
        graph.AddOutside(function.Arguments, ScriptName.Unknown);

        // Its name is all that is known of an argument: jQuery(function ($) { … }).
        function.Parameters.ForEach(each => graph.AddOutside(each.Slot, new(ScriptName.Computed, each.Name)));
    }
}
