using CsCheck;
using static ViewEngine.Tests.Properties.Grammar;

namespace ViewEngine.Tests.Properties;

/// <summary>CSS with values. An outline reads <c>content</c> back, and of <c>--loose</c> only sees that it ends.</summary>
internal static class StyleGrammar
{
    private static readonly string[] InStrings = ["w", " ", "\\\\", "/*", ";", "}", "$", "&", "< ", "/"];

    private static readonly Gen<Markup> Comment = Form("/* § */", Text("w", "'", "\"", "* ", " /", "{"));

    public static Gen<Markup> Declarations { get; } = Form("§left: 1px", Either(
        Form("content: \"§\";", Text([.. InStrings, "'", "\\\""])),
        Form("content: '§';", Text([.. InStrings, "\"", "\\'"])),
        Run(Forms(Value, "--loose: §;", "--loose: §px §;", "--loose: §§;", "--loose: calc(1 /§* 2);", "--loose: #§;", "--loose: url(§);", "--loose: url('/a/§');")),
        Comment));

    public static Gen<Markup> Sheet { get; } = Run(Either(
        Forms(Declarations, "p { § }", "a:hover, [title=\"{\"] > b { § }"),
        Form("#a-§ { § }", Value, Declarations),
        Comment));

    /// <summary>Rules inside rules, scopes and queries. AngleSharp does not judge these; Chromium does.</summary>
    public static Gen<Markup> NestedSheet(int depth) => Run(Rule(depth, isNested: false));

    private static Gen<Markup> Rule(int depth, bool isNested)
    {
        // The first forms look like declarations until their '{'.
        var name = Text("w", "-");
        var selector = Form(
            "§§",
            Forms(name, "li:not(.x) .a-§", "a:hover b-§", "li:nth-child(2 of .a-§)", "b i-§", "* #a-§", "& > .a-§", "a:is(.a-§, b)"),
            Run(Either(Any(":hover", " b", ", i:focus", " /* { ; */"), Forms(name, " .b-§", ", b:hover #b-§"))));
        var query = Either(
            Forms(Value, "@@media §", "@@media screen and §", "@@media (§) and (width > §)", "@@media §§", "@@supports (color: §)"),
            Forms(Value, "@@container a (width > calc(1px * §))"));
        var declarations = Form("§;", Declarations);
        if (depth == 0)
        {
            return Form(" § { § }", selector, declarations);
        }

        var body = Run(Either(declarations, Rule(depth - 1, isNested: true)));
        return Either(
            Form(" § { § }", selector, body),
            Form(" @@scope (§) to (.c-§) { § }", selector, name, body),
            Form(" § { § }", query, isNested ? body : Rule(depth - 1, isNested: false)));
    }
}
