using ViewEngine.Compiler.Contexts.Html;

namespace ViewEngine.Compiler.Contexts.ClientTemplates;

// The transitions.
internal sealed partial record ClientTemplate
{
    private const int DeepestBlock = 16;

    /// <summary>The last character, if it may be the first of a delimiter. The HTML has read it meanwhile.</summary>
    private PossibleOpener? Opening { get; init; }

    /// <summary>Whether only values, which may be empty, have followed such a character.</summary>
    private bool MayTouchOpener { get; init; }

    /// <summary>Whether a backslash in Kendo's text escapes the next character.</summary>
    private bool IsAfterBackslash { get; init; }

    /// <summary>Whether the last character was the second of two backslashes. Kendo lets that hide a '#' too.</summary>
    private bool HidesSharp { get; init; }

    /// <summary>The text that <see cref="KendoSigns"/> is looking at.</summary>
    private string KendoSign { get; init; } = "";

    /// <summary>The innermost open block of the template's code.</summary>
    private OpenBlock? Block { get; init; }

    private bool TouchesOpener => Opening is not null || MayTouchOpener;

    public override Context Next(char character, Reader reader)
    {
        if (Code is not null)
        {
            return InCode(Code, character, reader);
        }

        // A tag helper's element starts with the dialect that was known around it, and may itself have shown Kendo.
        if (Dialect != Dialect.Kendo && reader.Knows(Identity))
        {
            return (this with { Dialect = Dialect.Kendo, KendoSign = "" }).InKendoText(character, reader);
        }

        return Dialect == Dialect.Kendo ? InKendoText(character, reader) : InText(character, reader);
    }

    private ClientTemplate InText(char character, Reader reader)
    {
        string? sign = KendoSigns.Next(KendoSign, character);
        if (sign is null)
        {
            reader.Learn(Identity);
        }

        var next = this with { KendoSign = sign ?? "" };
        return (Opening?.Character, character) switch
        {
            ('{', '{') => next.Open("{{"),
            _ when Dialect == Dialect.AngularJS => next.PassToHtml(character, reader),
            ('{', '%') or ('<', '%') or ('$', '{') => next.Open($"{Opening!.Character}{character}"),
            _ => next.PassToHtml(character, reader),
        };
    }

    // Kendo makes the text a string of its script, so \# is '#' and <\/script> is an end tag.
    private ClientTemplate InKendoText(char character, Reader reader) => character switch
    {
        _ when IsAfterBackslash =>
            PassToHtml(character, reader) with { HidesSharp = character == '\\', IsAfterBackslash = false },
        '\\' => this with { IsAfterBackslash = true, Opening = null },
        '#' when !HidesSharp => (this with { Opening = null }).Open("#"),
        '{' when Opening is { Character: '$' } => Open("${"),
        _ => PassToHtml(character, reader),
    };

    private ClientTemplate PassToHtml(char character, Reader reader) => this with
    {
        Html = Html.Next(character, reader),
        Opening = character is '{' or '$' or '<' ? new(character, Html) : null,
        MayTouchOpener = false,
        HidesSharp = false,
    };

    // A URL or name is judged before the code, since a value in the code would overtake its held pieces.
    private ClientTemplate Open(string opener) => this with
    {
        Html = (Opening?.Before ?? Html).BeforeUnseenText(),
        Code = CodeAfter(opener),
        Opening = null,
        MayTouchOpener = false,
        KendoSign = "",
    };

    private ClientCode CodeAfter(string opener) =>
        new(Dialect, opener) { IsInScript = Html.Place.Innermost == LayerKind.ScriptCode };

    private ClientTemplate InCode(ClientCode code, char character, Reader reader)
    {
        // In ${{price}} the dollar sign is text.
        if (code is { Opener: "${", IsEmpty: true } && character == '{' && Dialect != Dialect.Kendo)
        {
            return this with { Html = Html.Next('$', reader), Code = CodeAfter("{{") };
        }

        if (!code.IsClosedBy(character))
        {
            return this with { Code = code.Next(character, reader) };
        }

        var closed = this with { Code = null };
        return code.Role switch
        {
            CodeRole.Writes => closed with { Html = AfterOutput(reader) },
            CodeRole.OpensBlock when Block is not { Depth: DeepestBlock } => closed with { Block = new(Html, Block) },
            CodeRole.BeginsOtherBranch => closed with { Html = Block?.Start ?? Html },
            CodeRole.ClosesBlock => closed with { Block = Block?.Outer },
            _ => closed,
        };
    }

    /// <summary>The HTML after some word that the code writes.</summary>
    private Context AfterOutput(Reader reader) => Html switch
    {
        // The word may be empty, so a value after it must still be judged as the start of the URL.
        { Place.Innermost: LayerKind.UrlStart } => Html,
        HtmlTag { IsInName: true } => Html.Next('x', reader),
        _ => Html.Next('_', reader),
    };

    /// <param name="Character">The character.</param>
    /// <param name="Before">The HTML before it.</param>
    private sealed record PossibleOpener(char Character, Context Before);

    /// <param name="Start">The HTML at its start, which is where each of its branches starts.</param>
    /// <param name="Outer">The block around it.</param>
    private sealed record OpenBlock(Context Start, OpenBlock? Outer)
    {
        public int Depth { get; } = (Outer?.Depth ?? 0) + 1;
    }
}
