using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What a value becomes at each place in a script.</summary>
internal static class ScriptPlacement
{
    public static Placement PlaceValue(ScriptContext script, Surroundings surroundings, Reader reader) => script switch
    {
        { Escape: not "" } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue, $"This value would become part of the escape '{script.Escape}'. Write '\\\\' for a backslash."),
        { Part: ScriptPart.String, Punctuator: "$" } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue, "The '$' before this value could begin a substitution. Write '\\$'."),
        { Part: ScriptPart.Slash } => script.AfterSlash(reader).PlaceValue(surroundings, reader),

        { Part: ScriptPart.String, Quote: '"' } => InString(script, EncoderId.TextInJavaScript, surroundings, reader),
        { Part: ScriptPart.String, Quote: '\'' } => InString(script, EncoderId.TextInSingleQuotedJavaScript, surroundings, reader),
        { Part: ScriptPart.String } => InString(script, EncoderId.TextInJavaScriptTemplate, surroundings, reader),

        // With nothing between them, the slashes would make a comment, and a quantifier would repeat the wrong thing.
        { Part: ScriptPart.Regex } => new(EncoderId.TextInJavaScriptRegex, script) { WhenEmpty = "(?:)" },
        { Part: ScriptPart.RegexClass } => new(EncoderId.TextInJavaScriptRegex, script),
        { Part: ScriptPart.RegexFlags } => new(EncoderId.FlagsInJavaScriptRegex, script),
        { Part: ScriptPart.LineComment or ScriptPart.BlockComment or ScriptPart.BlockCommentStar } => new(EncoderId.TextInJavaScriptComment, script),

        { Word: [var first, ..] } when first.IsDigit() => new(EncoderId.DigitsInJavaScript, script),
        { Word: [.., var last] } => new(EncoderId.NamePartInJavaScript, last == ScriptToken.Dynamic ? script : script with { Word = script.Word + ScriptToken.Dynamic }),
        _ => AtToken(script.Settle(reader), script.Punctuator, surroundings, reader),
    };

    private static Placement AtToken(ScriptContext script, string punctuator, Surroundings surroundings, Reader reader)
    {
        if (!script.IsJson && (script.Grammar.ExpectsName || ScriptContext.IsInWord(surroundings.Next)))
        {
            var encoder = surroundings.Next switch
            {
                var next when next.IsDigit() => script.Grammar.ExpectsName ? EncoderId.NameInJavaScript : EncoderId.NameOrDigitsInJavaScript,
                var next => ScriptContext.IsInWord(next) ? EncoderId.NameStartInJavaScript : EncoderId.NameInJavaScript,
            };
            return new(encoder, script with { Word = ScriptToken.Dynamic.ToString() });
        }

        // A bare value is a string of its own to the markup around it.
        var placement = InString(script.OpenString('"', reader), script.IsJson ? EncoderId.ValueInJson : EncoderId.ValueInJavaScript, new(""), reader);
        return placement with
        {
            After = ((ScriptContext)placement.After).CloseString(reader),
            ReleasesAtOnce = placement.After.IsHolding,
            AfterOperator = punctuator is [.., '-'],
        };
    }

    private static Placement InString(ScriptContext script, EncoderId encoder, Surroundings surroundings, Reader reader)
    {
        if (script.Flow.MarkupAround(reader) is not { } html)
        {
            return new(encoder, script.Take("x", reader));
        }

        var inner = reader.PlaceValue(html, ScriptEscapes.Decode(surroundings));
        return inner.Inside(encoder, script with { Flow = script.Flow.WithHtml(inner.After), Word = "?" });
    }
}
