using ViewEngine.Compiler.Scripts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What a value becomes at each place in a script.</summary>
internal static class ScriptPlacement
{
    /// <summary>Stands in a string for a value, so that <c>'/@id/'</c> is not read as <c>//</c>.</summary>
    private const string AnyText = "x";

    public static Placement PlaceValue(ScriptContext script, Surroundings surroundings, Reader reader) => script switch
    {
        { Escape: not "" } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            $"This value would become part of the escape '{script.Escape}'. Write '\\\\' for a backslash."),
        { AfterDollar: true } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "The '$' before this value could begin a substitution. Write '\\$'."),
        { Part: ScriptPart.Slash } => script.AfterSlash(reader).PlaceValue(surroundings, reader),
        { Part: ScriptPart.String } => InString(script, StringEncoder(script.Quote), surroundings, reader),

        // With nothing between them, the slashes would make a comment, and a quantifier would repeat the wrong thing.
        { Part: ScriptPart.Regex } => new(EncoderId.TextInJavaScriptRegex, script) { WhenEmpty = "(?:)" },
        { Part: ScriptPart.RegexClass } => new(EncoderId.TextInJavaScriptRegex, script),
        { Part: ScriptPart.RegexFlags } => new(EncoderId.FlagsInJavaScriptRegex, script),
        { Part: ScriptPart.LineComment or ScriptPart.BlockComment or ScriptPart.BlockCommentStar } =>
            new(EncoderId.TextInJavaScriptComment, script),

        { Word: [var first, ..] } when first.IsDigit() => new(EncoderId.DigitsInJavaScript, script),
        { Word: [.., ScriptToken.ValueMark] } => new(EncoderId.NamePartInJavaScript, script),
        { Word: not "" } => new(EncoderId.NamePartInJavaScript, WithValueInWord(script)),
        _ => AtTokenStart(script, surroundings, reader),
    };

    private static EncoderId StringEncoder(char quote) => quote switch
    {
        '"' => EncoderId.TextInJavaScript,
        '\'' => EncoderId.TextInSingleQuotedJavaScript,
        _ => EncoderId.TextInJavaScriptTemplate,
    };

    private static Placement InString(ScriptContext script, EncoderId encoder, Surroundings surroundings, Reader reader)
    {
        var markup = script.Flow.MarkupAround(reader);
        if (markup is null)
        {
            var use = ScriptUse.NotSeen with { LosesEntities = encoder.WritesInScriptString() };
            return new(encoder, script.Take(AnyText, reader)) { Use = use };
        }

        // In innerHTML = '<b>@name</b>' the value is encoded for the HTML first, and then for the string.
        var inner = reader.PlaceValue(markup, ScriptEscapes.Decode(surroundings));
        var after = script with { Flow = script.Flow.WithHtml(inner.After), StringStart = MarkupTargets.OtherString };
        return inner.Inside(encoder, after) with { Use = new(UseClass.ParsedAgain) { Language = ParsedLanguage.Html } };
    }

    private static Placement AtTokenStart(ScriptContext before, Surroundings surroundings, Reader reader)
    {
        var script = before.EndToken(reader);
        bool startsWord = script.Grammar.ExpectsName || ScriptContext.IsInWord(surroundings.Next);
        if (startsWord && !script.IsJson)
        {
            return new(WordEncoder(script.Grammar, surroundings.Next), WithValueInWord(script));
        }

        // The value becomes a literal. To any markup around it, that is a string of its own.
        var encoder = script.IsJson ? EncoderId.ValueInJson : EncoderId.ValueInJavaScript;
        var placement = InString(script.OpenString('"', reader), encoder, new(Following: ""), reader);
        return placement with
        {
            After = ((ScriptContext)placement.After).CloseString(reader),
            ReleasesAtOnce = placement.After.IsHolding,
            AfterOperator = before.Punctuator is [.., '-'],
            List = ListPosition.Of(script.Grammar, surroundings),
        };
    }

    private static EncoderId WordEncoder(ScriptGrammar grammar, char next) => next switch
    {
        // @(x)00 may be a number, unless only a name can stand here.
        >= '0' and <= '9' => grammar.ExpectsName ? EncoderId.NameInJavaScript : EncoderId.NameOrDigitsInJavaScript,
        _ when ScriptContext.IsInWord(next) => EncoderId.NameStartInJavaScript,
        _ => EncoderId.NameInJavaScript,
    };

    private static ScriptContext WithValueInWord(ScriptContext script) =>
        script with { Word = script.Word + ScriptToken.ValueMark };
}
