using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Chooses how one string of the template is encoded. It is written once, however many uses it has. Where they need
/// different encodings, the one that keeps a value from running wins, and otherwise it gets entities as in stock Razor.
/// </summary>
internal sealed class PlanChooser(Reparser reparser, LiteralReader literals, Reader reader)
{
    /// <summary>
    /// What one use needs for a value. Where uses differ, the last of these that any of them has wins.
    /// </summary>
    private enum Need
    {
        /// <summary>Nothing, as for <c>JSON.parse('@json')</c>.</summary>
        None,

        /// <summary>Escapes that only make a selector match.</summary>
        Selector,

        /// <summary>An encoding such as a query's, which would corrupt every other use.</summary>
        OwnEncoding,
        Entities,

        /// <summary>Entities for spaces too, which read back exactly in the rest of HTML.</summary>
        Unquoted,
        Style,

        /// <summary>A check of the scheme or host, which leaves a URL as it is.</summary>
        WholeUrl,

        /// <summary>What keeps a value in its place in code, in JSON or between a selector's quotes.</summary>
        Script,
    }

    /// <param name="variants">The string as each text of its script has it.</param>
    /// <returns>The plan, if it is parsed again, and the use.</returns>
    public (StringPlan? Plan, ScriptUse Use) Choose(IReadOnlyList<LiteralSlot> variants)
    {
        var all = variants.SelectMany(reparser.StartsOf).Distinct().Select(start => Try(start, variants)).ToList();

        // The graph has some paths that no script takes, so a refusal stands only if there is no other way.
        var candidates = all.TrueForAll(each => each.IsRefused) ? all : all.FindAll(each => !each.IsRefused);
        bool isShown = variants.Any(variant => variant.Has(SlotMarks.Shown));
        bool leaves = variants.Any(variant => variant.Has(SlotMarks.Leaves));
        bool needsLittle = candidates.TrueForAll(each => each.Need <= Need.Selector);
        if (candidates.Count == 0 || (needsLittle && (isShown || leaves)))
        {
            bool isText = candidates.Count == 0 ? variants.All(UseFinder.IsOnlyText) : !leaves;
            return (null, isText ? new(UseClass.Text) : ScriptUse.NotSeen);
        }

        bool isShared = !Agree(candidates) || isShown || leaves;
        var chosen = isShared ? Reconcile(candidates, variants) : candidates[0];

        // These read back exactly in each other's places.
        bool suitsAll = candidates.TrueForAll(each => each.Encoders.SequenceEqual(chosen.Encoders))
            || candidates.TrueForAll(each => each.Need == Need.Entities || each.IsOneWholeUrl)
            || (chosen.Need == Need.Unquoted && candidates.TrueForAll(each => each.Need >= Need.Entities));

        // One member of "var model = @Model" in innerHTML gives entities to all its strings, wherever the others go.
        bool affectsOtherMembers = leaves && variants[0].Literal!.IsBareValue;
        bool isMixed = isShown || !suitsAll || affectsOtherMembers;
        var use = new ScriptUse(UseClass.ParsedAgain) { Language = LanguageOf(chosen), IsMixed = isMixed };
        return (PlanOf(chosen) with { IsShared = isShared }, use);
    }

    private static bool Agree(List<Candidate> candidates) =>
        candidates.TrueForAll(each => each.Encoders.SequenceEqual(candidates[0].Encoders));

    private static Need NeedOf(Placement placement, ParsedLanguage language) => placement.FirstEncoder switch
    {
        _ when language is ParsedLanguage.Code or ParsedLanguage.Json => Need.Script,
        _ when placement.After is SelectorContext { Part: SelectorPart.String } => Need.Script,
        EncoderId.TextInHtml or EncoderId.TextInHtmlAttribute or EncoderId.TextInHtmlTextElement => Need.Entities,
        EncoderId.TextInHtmlPre or EncoderId.TextInHtmlTextArea or EncoderId.TextInHtmlComment => Need.Entities,
        EncoderId.SharedTextInHtml => Need.Entities,
        EncoderId.TextInUnquotedHtmlAttribute => Need.Unquoted,
        var first when first.WritesInScriptString() || first.WritesScriptValue() => Need.Script,
        var first when first.JudgesUrl() && placement.Before is "" => Need.WholeUrl,
        EncoderId.ValueInCss or EncoderId.OperandInCss or EncoderId.ImageInCss => Need.Style,
        EncoderId.QueryInCss or EncoderId.QueryPartInCss => Need.Style,
        EncoderId.DeclarationsInCss or EncoderId.DeclarationsOrPropertyInCss => Need.Style,
        _ when language == ParsedLanguage.Selector && placement.After is SelectorContext => Need.Selector,
        _ => Need.OwnEncoding,
    };

    /// <summary>jQuery's argument counts as a selector only where it is encoded as one.</summary>
    private static ParsedLanguage LanguageOf(Candidate chosen) =>
        chosen.Start.Language == ParsedLanguage.Selector && chosen.Encoders.Any(IsForHtml)
            ? ParsedLanguage.Html
            : chosen.Start.Language;

    private static bool IsForHtml(ValueList<EncoderReference> chain) =>
        chain is not [{ Id: EncoderId.NameInCss or EncoderId.NamePartInCss }] && !IsBetweenQuotes(chain);

    private static bool IsBetweenQuotes(ValueList<EncoderReference> chain) =>
        chain[chain.Count - 1].Id is var outermost
        && (outermost.WritesInScriptString() || outermost is EncoderId.TextInCss or EncoderId.TextInSingleQuotedCss);

    private Candidate Reconcile(List<Candidate> candidates, IReadOnlyList<LiteralSlot> variants)
    {
        bool leaves = variants.Any(variant => variant.Has(SlotMarks.Leaves));
        bool hasPlainUse = leaves || variants.Any(variant => variant.Has(SlotMarks.Shown));

        // Markup wins, because its entities also keep a value inside a string of code, JSON or a selector.
        var asHtml = candidates.FindAll(each => LanguageOf(each) == ParsedLanguage.Html);
        var strictest = (asHtml.Count > 0 ? asHtml : candidates)
            .OrderByDescending(each => each.Need)
            .ThenByDescending(each => each.LoadsCode)
            .First();
        bool isOnlyHtml = asHtml.Count == candidates.Count;
        return strictest.Need switch
        {
            // Unseen code may be markup too. Only a value between quotes is safe with entities alone.
            _ when asHtml.Count == 0 && !strictest.Encoders.All(IsBetweenQuotes) => strictest,
            _ when asHtml.Count == 0 && !leaves && Agree(candidates) => strictest,
            Need.Unquoted when isOnlyHtml && !hasPlainUse => strictest,
            > Need.Unquoted when asHtml.Count > 0 => strictest,
            _ => Try(new(EntitiesFor(candidates), ParsedLanguage.Html), variants),
        };
    }

    private static EntityContext EntitiesFor(List<Candidate> candidates) =>
        candidates.Exists(each => each.Need != Need.Entities || each.Start.Context == EntityContext.Shared)
            ? EntityContext.Shared
            : EntityContext.Anywhere;

    private Candidate Try(ParseStart start, IReadOnlyList<LiteralSlot> variants)
    {
        List<LiteralReading> readings = [.. variants.Select(variant => literals.Read(variant, start.Context))];
        return new(start, readings, [.. readings.SelectMany(reading => reading.Placements)]);
    }

    private StringPlan PlanOf(Candidate chosen) => new(chosen.Start.Context)
    {
        EndsUnquoted = chosen.Readings.Exists(reading => reading.End is HtmlAttributeValue { IsUnquoted: true }),
        EndsInSwitchedTag =
            chosen.Readings.Exists(reading => Tag.OpenIn(reading.End) is { } tag && reader.Knows(tag.Identity)),
    };

    /// <summary>What the string's values would become if it were planned for one start.</summary>
    private sealed record Candidate(ParseStart Start, List<LiteralReading> Readings, List<Placement> Placements)
    {
        public IEnumerable<ValueList<EncoderReference>> Encoders => Placements.Select(each => each.Encoders);

        public bool IsRefused => Placements.Exists(each => each.Refusal is not null);

        public bool LoadsCode => Placements.Exists(each => each.FirstEncoder == EncoderId.CodeUrl);

        public bool IsOneWholeUrl =>
            Need == Need.WholeUrl && Readings.TrueForAll(reading => reading.Placements.Count == 1);

        /// <summary>In <c>'to_@a@b'</c> the second value follows one that is in the path already.</summary>
        public Need Need => Placements.Select(each => NeedOf(each, Start.Language)).DefaultIfEmpty().Max() switch
        {
            Need.WholeUrl when NeedOf(Placements[0], Start.Language) == Need.OwnEncoding => Need.OwnEncoding,
            var strictest => strictest,
        };
    }
}
