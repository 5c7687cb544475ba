using ViewEngine.Compiler.Contexts.Html;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>Whether the expression being read is visibly parsed again, and as what.</summary>
internal enum MarkupSink
{
    None,
    Whole,

    /// <summary>Only if it starts with a tag, as in <c>$(…)</c>, so only a value that comes first is at risk.</summary>
    Leading,

    /// <summary>
    /// As code, as in <c>setTimeout("f('…')")</c>, where stock Razor's entities keep a value in its string too.
    /// </summary>
    Script,
    Json,
}

/// <summary>Strings joined by '+', read as one piece of HTML in case they turn out to be that.</summary>
/// <param name="Identity">Names it for the fact that it is markup.</param>
/// <param name="Html">Where its HTML is.</param>
internal sealed record Concatenation(long Identity, Context Html);

/// <summary>
/// Follows strings into the code that parses them as HTML, within one expression. Each open bracket has one.
/// </summary>
internal sealed record MarkupFlow(MarkupSink Sink)
{
    public MarkupFlow? Parent { get; init; }

    /// <summary>The strings so far.</summary>
    public Concatenation? Strings { get; init; }

    /// <summary>Where each alternative in brackets goes on from: <c>'&lt;b class="' + (on ? 'a' : 'b')</c>.</summary>
    public Concatenation? Around { get; init; }

    /// <summary>Whether the brackets only group, so that their strings go on outside.</summary>
    public bool IsGroup { get; init; }

    /// <summary>The sink for what follows a comma.</summary>
    public MarkupSink NextArgument { get; init; }

    /// <summary>Whether the brackets contain an attribute's name and value.</summary>
    public bool SetsAttribute { get; init; }

    /// <summary>What the last token would be if a '(', '=' or ':' followed.</summary>
    public MarkupTarget Target { get; init; }

    /// <summary>The last token if it is '+', '.' or a comparison.</summary>
    public string Previous { get; init; } = "";

    /// <summary>Starts a string, or goes on with the strings before it.</summary>
    public MarkupFlow OpenString(Reader reader)
    {
        bool isCompared = Previous == "==";
        var strings = Previous == "+" ? Strings ?? Around : isCompared ? null : Around;
        strings ??= new(reader.Identity, Sink switch
        {
            MarkupSink.Script => ScriptContext.Start,
            MarkupSink.Json => ScriptContext.Json,
            _ => HtmlText.Start,
        });
        if (Sink is not (MarkupSink.None or MarkupSink.Leading) && !isCompared)
        {
            reader.Learn(strings.Identity);
        }

        return this with { Strings = strings, Previous = "" };
    }

    /// <summary>Takes one decoded character of a string.</summary>
    public MarkupFlow Take(char character, Reader reader)
    {
        if (Strings!.Html is HtmlTag tag && tag.ShowsMarkup(character))
        {
            reader.Learn(Strings.Identity);
        }

        var html = reader.Pass(Strings.Html, character);
        var sink = Sink == MarkupSink.Leading && !character.IsSpace() ? MarkupSink.None : Sink;
        return ReferenceEquals(html, Strings.Html) && sink == Sink
            ? this
            : this with { Sink = sink, Strings = Strings with { Html = html } };
    }

    /// <summary>The HTML that a value in the current string stands in, or null if the string is not markup.</summary>
    public Context? MarkupAround(Reader reader)
    {
        if (Sink == MarkupSink.Leading)
        {
            reader.Learn(Strings!.Identity);
        }

        // In JSON.parse('@json') the value is the JSON that the author wants parsed.
        return reader.Knows(Strings!.Identity) && Strings.Html != ScriptContext.Json ? Strings.Html : null;
    }

    public MarkupFlow WithHtml(Context html) => this with { Strings = Strings! with { Html = html } };

    /// <param name="token">The finished token.</param>
    /// <param name="before">The grammar before it.</param>
    /// <param name="after">The grammar after it.</param>
    /// <param name="reader">The reader.</param>
    public MarkupFlow After(ScriptToken token, ScriptGrammar before, ScriptGrammar after, Reader reader)
    {
        if (after.Level.Depth != before.Level.Depth)
        {
            return after.Level.Depth > before.Level.Depth
                ? Open(token, before, after.Level.Bracket)
                : Close(token, reader);
        }

        var flow = this with { Target = MarkupTargets.Of(token, Previous == "." ? Target : null), Previous = "" };
        var ended = flow with { Strings = null, Sink = Sink == MarkupSink.Leading ? MarkupSink.None : Sink };
        return token switch
        {
            { Kind: TokenKind.String } => flow,
            { Kind: TokenKind.Punctuator, Text: "+" } => flow with { Previous = "+" },
            { Kind: TokenKind.Punctuator, Text: "." or "?." } => flow with { Previous = ".", Target = Target },
            { Kind: TokenKind.Punctuator, Text: "==" or "===" or "!=" or "!==" } => ended with { Previous = "==" },
            { Kind: TokenKind.Punctuator, Text: "=" or "+=" } when Target == MarkupTarget.Property =>
                ended with { Sink = MarkupSink.Whole },
            { Kind: TokenKind.Punctuator, Text: ":" }
                when before.Level.Questions == 0 && Target is MarkupTarget.Property or MarkupTarget.Key =>
                ended with { Sink = MarkupSink.Whole },
            { Kind: TokenKind.Punctuator, Text: "," } when SetsAttribute && Target == MarkupTarget.Handler =>
                ended with { Sink = MarkupSink.Script },
            { Kind: TokenKind.Punctuator, Text: "=>" } when Sink == MarkupSink.Script =>
                ended with { Sink = MarkupSink.None },
            { Kind: TokenKind.Punctuator, Text: "," } => ended with
            {
                Sink = Target == MarkupTarget.Property && Strings is not null ? MarkupSink.Whole : NextArgument,
            },
            { Kind: TokenKind.Punctuator, Text: ";" } => ended with { Sink = MarkupSink.None },
            { Kind: TokenKind.Punctuator } => ended,
            _ when Previous == "." => flow,
            _ when Previous == "+" => flow.AfterUnseenText(reader),
            // A word where an operator should be starts a new statement.
            _ => before is { Expects: Expects.Operator, AfterLineEnd: true }
                ? ended with { Sink = MarkupSink.None }
                : ended,
        };
    }

    /// <summary>
    /// Stands a letter in for text that only the script knows, so that <c>'/' + id + '/'</c> is not read as <c>//</c>.
    /// </summary>
    public MarkupFlow AfterUnseenText(Reader reader) => Strings is null ? this : Take('x', reader);

    private MarkupFlow Open(ScriptToken token, ScriptGrammar before, Bracket bracket)
    {
        bool isOperand = before.Expects is not (Expects.Operator or Expects.Unknown);
        var parent = this with { Target = MarkupTarget.None };
        var (first, rest) = MarkupTargets.SinksOf(Target);
        return bracket switch
        {
            Bracket.Substitution => new(Sink) { Parent = parent, Around = Strings, IsGroup = true },
            Bracket.Round when isOperand =>
                new(Sink) { Parent = parent, Around = Previous == "+" ? Strings ?? Around : Around, IsGroup = true },
            Bracket.Round when token.Is("(") => new(first)
            {
                Parent = parent,
                NextArgument = rest,
                SetsAttribute = Target == MarkupTarget.AttributeSetter,
            },
            Bracket.Square when isOperand => new(Sink) { Parent = parent, NextArgument = Sink },
            _ => new(MarkupSink.None) { Parent = parent },
        };
    }

    private MarkupFlow Close(ScriptToken token, Reader reader)
    {
        var parent = Parent ?? new(MarkupSink.None);
        var target = token.Is("]") && Strings is not null && Target == MarkupTarget.Property
            ? Target
            : MarkupTarget.None;
        var closed = parent with { Target = target, Previous = "" };
        return IsGroup switch
        {
            true when Strings is not null && (Around is null || Strings.Identity == Around.Identity) =>
                closed with { Strings = Strings },
            true => closed.AfterUnseenText(reader),
            false => token.Is("}") ? closed with { Strings = null } : closed,
        };
    }
}
