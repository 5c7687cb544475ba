using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What a value becomes at each place in a script.</summary>
internal static class ScriptPlacement
{
    public static Placement Place(ScriptContext script, Surroundings surroundings, Reader reader) => script switch
    {
        { Escape: not "" } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue, $"This value would become part of the escape '{script.Escape}'. Write '\\\\' for a backslash."),
        { Part: ScriptPart.String, Punctuator: "$" } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue, "The '$' before this value could begin a substitution. Write '\\$'."),
        { Part: ScriptPart.Slash } => script.AfterSlash(reader).Place(surroundings, reader),

        { Part: ScriptPart.String, Quote: '"' } => InString(script, "TextInJavaScript", surroundings, reader),
        { Part: ScriptPart.String, Quote: '\'' } => InString(script, "TextInSingleQuotedJavaScript", surroundings, reader),
        { Part: ScriptPart.String } => InString(script, "TextInJavaScriptTemplate", surroundings, reader),

        // With nothing between them, the slashes would make a comment, and a quantifier would repeat the wrong thing.
        { Part: ScriptPart.Regex } => new("TextInJavaScriptRegex", script) { WhenEmpty = "(?:)" },
        { Part: ScriptPart.RegexClass } => new("TextInJavaScriptRegex", script),
        { Part: ScriptPart.RegexFlags } => new("FlagsInJavaScriptRegex", script),
        { Part: ScriptPart.LineComment or ScriptPart.BlockComment or ScriptPart.BlockCommentStar } => new("TextInJavaScriptComment", script),

        { Word: [var first, ..] } when first.IsDigit() => new("DigitsInJavaScript", script),
        { Word: [.., var last] } => new("NamePartInJavaScript", last == ScriptToken.Dynamic ? script : script with { Word = script.Word + ScriptToken.Dynamic }),
        _ => AtToken(script.Settle(reader), script.Punctuator, surroundings, reader),
    };

    private static Placement AtToken(ScriptContext script, string punctuator, Surroundings surroundings, Reader reader)
    {
        if (!script.IsJson && (script.Grammar.ExpectsName || ScriptContext.IsInWord(surroundings.Next)))
        {
            string encoder = surroundings.Next switch
            {
                var next when next.IsDigit() => script.Grammar.ExpectsName ? "NameInJavaScript" : "NameOrDigitsInJavaScript",
                var next => ScriptContext.IsInWord(next) ? "NameStartInJavaScript" : "NameInJavaScript",
            };
            return new(encoder, script with { Word = ScriptToken.Dynamic.ToString() });
        }

        // A bare value is a string of its own to the markup around it.
        var placement = InString(script.OpenString('"', reader), script.IsJson ? "ValueInJson" : "ValueInJavaScript", new(""), reader);
        return placement with
        {
            After = ((ScriptContext)placement.After).CloseString(reader),
            ReleasesAtOnce = placement.After.Holds,
            AfterOperator = punctuator is [.., '-'],
        };
    }

    private static Placement InString(ScriptContext script, string encoder, Surroundings surroundings, Reader reader)
    {
        if (script.Flow.MarkupAround(reader) is not { } html)
        {
            return new(encoder, script.Take("x", reader));
        }

        var inner = reader.Place(html, ScriptEscapes.Decode(surroundings));
        return inner.Inside(encoder, script with { Flow = script.Flow.WithHtml(inner.After), Word = "?" });
    }
}
