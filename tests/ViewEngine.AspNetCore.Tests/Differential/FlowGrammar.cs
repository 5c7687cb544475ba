namespace ViewEngine.AspNetCore.Tests.Differential;

/// <summary>The way of one value from where it is written to where it is used.</summary>
internal sealed class Flow
{
    public Traits Traits { get; set; }

    public bool IsSeen => !Has(Traits.Unseen);

    /// <summary>The names of the places where its results are shown.</summary>
    public List<string> Slots { get; } = [];

    public bool Has(Traits traits) => (Traits & traits) != 0;
}

internal sealed record FlowTemplate(Code Code, IReadOnlyList<Flow> Flows)
{
    public string Source { get; } = FlowModel.ToRazor(Code.Source);

    public bool IsSeen => Flows.All(flow => flow.IsSeen);

    public bool Has(Traits traits) => Flows.Any(flow => flow.Has(traits));
}

/// <summary>Writes templates whose scripts take each value through some of the <see cref="Forms"/> to one sink or more.</summary>
internal sealed class FlowGrammar(Random random)
{
    private const int MostSteps = 5;

    private Flow _flow;
    private int _names;

    public FlowTemplate Next()
    {
        _names = 0;
        List<Flow> flows = [];
        Code code = "<script>";
        for (int left = Pick([1, 1, 2, 3]); left > 0; left--)
        {
            flows.Add(_flow = new());
            code += Start() + (left == 1 ? "</script>" : Pick(["\n", "</script>\n<script>"]));
        }

        return new(code, flows);
    }

    /// <summary>The shortest templates for each form, in which a fault is easy to see.</summary>
    public IEnumerable<FlowTemplate> EachFormAlone()
    {
        var (markup, script) = (new Position(Language.Html, "<b title='", "'>w</b>"), new Position(Language.Script, "console.log('§o', '", "')"));
        Form[] general = [.. Forms.Carriers, .. Forms.StringCarriers, .. Forms.Stores, .. Forms.Blocks, .. Forms.Crossings];
        return
            from position in (Position[])[markup, script]
            from isSurroundedFirst in (bool[])[false, true]
            from form in isSurroundedFirst ? general : [.. general, .. Forms.Edits]
            select Alone(form, position, isSurroundedFirst);
    }

    private FlowTemplate Alone(Form form, Position position, bool isSurroundedFirst)
    {
        (_flow, _names) = (new(), 0);
        var start = new Progress("'«A»'", Language.Text, Slot: null, StepsLeft: 0, IsAtTop: true);
        start = isSurroundedFirst ? Surround(start, position, Forms.Joins[0]) : start;
        var code = form.IsStatement ? Fill(form, start, result => Use(start with { Value = result })) : Use(Apply(form, start));
        return new("<script>" + code + "</script>", [_flow]);

        Code Use(Progress progress) =>
            Apply(Forms.SeenSinks[position.Language][0], isSurroundedFirst ? progress : Surround(progress, position, Forms.Joins[0])).Value;
    }

    private Code Start()
    {
        var start = new Progress(Value: null, Language.Text, Slot: null, random.Next(MostSteps + 1), IsAtTop: true);
        switch (random.Next(10))
        {
            case < 2:
                var (typed, use) = Pick(Forms.Typed);
                var carried = Apply(Pick([.. Forms.Carriers.Take(random.Next(2) * Forms.Carriers.Length), "§a"]), Apply(typed, start));
                return Continue(Apply(new(new(use, use, Binding.Loose)), carried), "'' + §a");
            case < 4:
                var position = Pick(Forms.Positions);
                return Continue(Apply(new(Literal($"{position.Before}«A»{position.After}")), Enter(position, start)));
            default:
                return Continue(Apply(Pick(Forms.Strings), start));
        }
    }

    private Code Continue(Progress progress, string sum) => Continue(Apply(new(new(sum, sum, Binding.Sum)), progress));

    private Code Continue(Progress progress)
    {
        if (progress.StepsLeft == 0)
        {
            return End(progress);
        }

        var next = progress with { StepsLeft = progress.StepsLeft - 1 };
        bool isText = progress.Language == Language.Text;
        return random.Next(20) switch
        {
            < 4 => Continue(Apply(Pick(Forms.Carriers), next)),
            < 6 => Continue(Apply(Pick(Forms.StringCarriers), next)),
            < 8 when isText => Continue(Apply(Pick(Forms.Edits), next)),
            < 10 when isText => Continue(Surround(next)),
            < 12 when progress.IsAtTop => Cross(next),
            < 15 => Statement(Pick(Forms.Stores), next, next.IsAtTop),
            < 18 => Statement(Pick(Forms.Blocks), next, isAtTop: false),
            _ => Fork(next),
        };
    }

    private Code Cross(Progress progress)
    {
        var crossing = Pick(Forms.Crossings);
        return Statement(crossing, progress, isAtTop: crossing.Code.Source.EndsWith("§r", StringComparison.Ordinal));
    }

    private Code Fork(Progress progress)
    {
        string name = NewName();
        var branch = progress with { Value = name, StepsLeft = progress.StepsLeft / 2, IsAtTop = false };
        return $"const {name} = " + progress.Value + "; { " + Continue(branch) + " } { " + Continue(branch) + " }";
    }

    private Code End(Progress progress)
    {
        if (progress.Language == Language.Text)
        {
            progress = random.Next(5) < 2 ? Enter(new(Language.Text, "", ""), progress) : Surround(progress);
        }

        bool isSeen = random.Next(4) > 0;
        _flow.Traits |= isSeen ? Traits.None : Traits.Unseen;
        return Apply(Pick((isSeen ? Forms.SeenSinks : Forms.UnseenSinks)[progress.Language]), progress).Value;
    }

    private Progress Surround(Progress progress) => Surround(progress, Pick(Forms.Positions), Pick(Forms.Joins));

    private Progress Surround(Progress progress, Position position, Form join)
    {
        progress = Enter(position, progress);
        if (position.Before is "")
        {
            return progress;
        }

        var (begin, end) = (Literal(position.Before), Literal(position.After));
        return Apply(join with { Code = join.Code.Fill(hole => hole switch { 'b' => begin, 'e' => end, _ => $"§{hole}" }) }, progress);
    }

    private Progress Enter(Position position, Progress progress)
    {
        _flow.Traits |= position.Traits | position.Language switch
        {
            Language.Text => Traits.None,
            Language.Html => Traits.ParsedAsHtml,
            _ => Traits.ParsedAsCode,
        };
        _flow.Slots.Add($"out{++_names}");
        return progress with { Language = position.Language, Slot = _flow.Slots[^1] };
    }

    private Progress Apply(Form form, Progress progress) => progress with { Value = Fill(form, progress, rest: null) };

    private Code Statement(Form form, Progress progress, bool isAtTop) =>
        Fill(form, progress, result => Continue(progress with { Value = result, IsAtTop = isAtTop }));

    private Code Fill(Form form, Progress progress, Func<Code, Code> rest)
    {
        _flow.Traits |= form.Traits;
        var (first, second) = (NewName(), NewName());
        Code following = null;
        following = rest?.Invoke(((Code)form.Result).Fill(Hole));
        return form.Code.Fill(Hole);

        Code Hole(char letter) => letter switch
        {
            'x' => progress.Value,
            'X' => progress.Value.InAttribute(),
            's' => progress.Value.AtLeast(Binding.Sum),
            'a' => progress.Value.AtLeast(Binding.Member),
            'n' => first,
            'm' => second,
            'o' => progress.Slot,
            'r' => following,
            'R' => following.InAttribute(),
            _ => throw new FormatException($"There is no hole §{letter}."),
        };
    }

    private string Literal(string text)
    {
        string quote = Pick(["'", "'", "\"", "`"]);
        return quote + text.Replace(quote, $"\\{quote}", StringComparison.Ordinal) + quote;
    }

    private string NewName() => $"v{++_names}";

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    /// <param name="Value">The expression that holds the value now.</param>
    /// <param name="Language">What the author's text around the value is written in.</param>
    /// <param name="Slot">Where the result will be shown, once the language is chosen.</param>
    /// <param name="StepsLeft">Before the sink.</param>
    /// <param name="IsAtTop">Whether the flow is outside every block, so that its script can end here.</param>
    private sealed record Progress(Code Value, Language Language, string Slot, int StepsLeft, bool IsAtTop);
}
