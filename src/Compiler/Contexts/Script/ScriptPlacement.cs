using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Scripts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What a value becomes at each place in a script.</summary>
internal static class ScriptPlacement
{
    /// <summary>An empty value would let an unquoted attribute take the next one for its value.</summary>
    private const string EmptyAttribute = "\"\"";

    private static readonly ScriptUse AsCodeUrl = new(UseClass.ParsedAgain) { Language = ParsedLanguage.Url };

    public static Placement PlaceValue(ScriptContext script, Surroundings surroundings, Reader reader)
    {
        if (script.Part == ScriptPart.Slash)
        {
            return script.AfterSlash(reader).PlaceValue(surroundings, reader);
        }

        var placement = Choose(script, surroundings, reader);
        reader.Recorder?.PieceAt(reader).Text.Append(StandIn(script, placement));
        return placement;
    }

    private static Placement Choose(ScriptContext script, Surroundings surroundings, Reader reader) => script switch
    {
        { Escape: not "" } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            $"This value would become part of the escape '{script.Escape}'. Write '\\\\' for a backslash."),
        { AfterDollar: true } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "The '$' before this value could begin a substitution. Write '\\$'."),
        { Part: ScriptPart.String } => InQuotes(script, surroundings, reader),

        { Part: ScriptPart.Regex } when StartsWithQuantifier(surroundings.Following) =>
            new(EncoderId.GroupInJavaScriptRegex, script) { WhenEmpty = "(?:)" },

        // With nothing between them, the slashes would make a comment.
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

    private static bool StartsWithQuantifier(string text) =>
        text is ['?' or '*' or '+', ..] or ['{', >= '0' and <= '9', ..];

    /// <summary>What the parser is shown instead of the value.</summary>
    private static char StandIn(ScriptContext script, Placement placement) => placement.FirstEncoder switch
    {
        _ when script.Part == ScriptPart.String => ScriptRecorder.ValueInString,
        _ when script.Part == ScriptPart.RegexFlags => ' ',
        EncoderId.DigitsInJavaScript when placement.Encoders.Count == 1 => '0',
        _ => ScriptRecorder.ValueInCode,
    };

    private static Placement InQuotes(ScriptContext script, Surroundings surroundings, Reader reader)
    {
        ScriptContext.Mark(MarkKind.ValueInString, reader);
        var encoder = script.Quote switch
        {
            '"' => EncoderId.TextInJavaScript,
            '\'' => EncoderId.TextInSingleQuotedJavaScript,
            _ => EncoderId.TextInJavaScriptTemplate,
        };
        return InString(script, encoder, surroundings, reader);
    }

    private static Placement InString(ScriptContext script, EncoderId encoder, Surroundings surroundings, Reader reader)
    {
        var use = UseOf(script, reader);
        if (ScriptContext.AroundValue(script.Inner, reader) is not { } around)
        {
            bool losesEntities = use.Class == UseClass.NotSeen && encoder.WritesInScriptString();
            return new(encoder, script) { Use = use with { LosesEntities = losesEntities } };
        }

        // In innerHTML = '<b>@name</b>' the value is encoded for the HTML first, and then for the string.
        var inner = reader.PlaceValue(around, ScriptEscapes.Decode(surroundings));
        bool isInHandlersString =
            inner.Encoders is [{ Id: EncoderId.TextInSingleQuotedJavaScript }, { Id: EncoderId.TextInHtmlAttribute }];
        if (isInHandlersString && script.Plan is { IsShared: true })
        {
            inner = inner with { Encoders = new(EncoderId.SharedTextInSingleQuotedJavaScript, inner.Encoders[1]) };
        }

        return inner.Inside(encoder, script with { Inner = inner.After }) with
        {
            Use = use with { LosesEntities = inner.Use is { LosesEntities: true } },
            WhenEmpty = script.Inner is HtmlTag { Part: TagPart.BeforeValue } ? EmptyAttribute : inner.WhenEmpty,
        };
    }

    private static ScriptUse UseOf(ScriptContext script, Reader reader)
    {
        if (script.Plan == ScriptContext.Specifier)
        {
            return AsCodeUrl;
        }

        return reader.ScriptFacts.Uses.TryGetValue(reader.Identity, out var use) ? use : ScriptUse.NotSeen;
    }

    private static Placement AtTokenStart(ScriptContext before, Surroundings surroundings, Reader reader)
    {
        var script = before.EndToken();
        bool startsWord = script.Grammar.ExpectsName || ScriptContext.IsInWord(surroundings.Next);
        if (startsWord && !script.IsJson)
        {
            return new(WordEncoder(script.Grammar, surroundings.Next), WithValueInWord(script));
        }

        // The value becomes a literal. To any markup around it, that is a string of its own.
        ScriptContext.Mark(MarkKind.BareValue, reader);
        var encoder = script.IsJson ? EncoderId.ValueInJson : EncoderId.ValueInJavaScript;
        var placement = InString(script.OpenString('"', reader), encoder, new(Following: ""), reader);
        return placement with
        {
            After = ((ScriptContext)placement.After).CloseString(reader),
            ReleasesAtOnce = placement.After.IsHolding,
            AfterOperator = before.Punctuator is [.., '-'],
            List = ListPosition.Of(script.Grammar, surroundings),
            StartsBlock = script.Grammar is { Expects: Expects.Statement } or { Last: LastToken.Arrow },
            IsKey = IsKey(script, surroundings),
        };
    }

    // The attributes of frameworks are not all read by a JavaScript engine.
    private static bool IsKey(ScriptContext script, Surroundings surroundings) =>
        script.Form is ScriptForm.Classic or ScriptForm.Module or ScriptForm.Handler
        && script.Grammar is { Level: { Bracket: Bracket.Object, Questions: 0 }, Last: not LastToken.Colon }
        && surroundings.Following.TrimStart() is [':', ..];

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
