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
}
