using CsCheck;
using static ViewEngine.Tests.Properties.Grammar;

namespace ViewEngine.Tests.Properties;

/// <summary>Well-formed HTML with values in each kind of place. None of it should be refused.</summary>
internal static class HtmlGrammar
{
    private static readonly Gen<Markup> Words = Text("w", " ", "&amp;", "& ", "R&", "&#65;", "&lt;", "< ", ">", "$", "\\", "/", "=", "-", "ö", "w\nw");

    private static readonly Gen<Markup> QueryUrl = Either(
        Form("/find?q=§&n=1#§", Text("w", "%20", "/", "$", "-")),
        Form("https://store.example/a?§=§", Value),
        Form("mailto:§?subject=§", Value),
        Form("#§", Value));

    private static readonly Gen<Markup> AnyUrl = Either(Text("java", "script:", "/", "a", "?"), Form("§/a?b=§", Value), Form("§:a", Value));

    public static Gen<Markup> Document(int depth, bool scripts = true)
    {
        var attributes = Either(Any(""), Attribute(depth), Gen.Select(Gen.Bool, Attribute(depth), Either(Any(""), Attribute(depth)), Markup.Branch));
        var inner = depth > 0 ? Document(depth - 1, scripts) : Words;
        List<Gen<Markup>> nodes =
        [
            Words,
            Form("<div§>§</div>", attributes, inner),
            Form("<span§ id=a>§</span>", attributes, Words),
            Form("<input§>", attributes),
            Forms(Words, "<pre>§</pre>", "<textarea>§</textarea>", "<title>§</title>", "<textarea><b title='§'></textarea>"),
            Form("<!-- §  -->", Text("w", " ", "-w", "w>", "<b>")),
            Forms(Words, "<svg><text>§</text></svg>", "<svg><title>§</title><path/></svg>", "<math><mi>§</mi></math>"),
            Form("<style>§</style>", StyleGrammar.Sheet),
        ];

        // Only in the page itself does the engine close what an exception leaves open. Nested documents have no depth.
        if (depth > 0)
        {
            var element = Form("<b§>§</b>", attributes, Words);
            nodes.AddRange([
                Gen.Select(element, Words, Markup.Try),
                Gen.Select(element, element, Markup.Finally),
            ]);
        }

        if (scripts)
        {
            nodes.AddRange([
                Form("<script>§</script>", ScriptGrammar.Program(depth)),
                Form("<script type=\"module\">§</script>", ScriptGrammar.Program(depth)),
                Form("<script type=\"application/json\">§</script>", ScriptGrammar.Json),
                Form("<script src=\"§\"></script>", AnyUrl.Where(url => !url.Meant.Contains(':') && !url.Source.Contains('/'))),
                Form("<script type=\"text/html\">§</script>", Document(0, scripts: false)),
            ]);
        }

        return Run(Either([.. nodes]));
    }

    // An outline reads each attribute by its name.
    private static Gen<Markup> Attribute(int depth) => Either(
        Form(" title=\"§\"", Words),
        Form(" data-url='§'", Words),
        Form(" lang=§ dir=ltr", Forms(Value, "§", "a§", "§b", "§§", "§/§")),
        InQuotes("href", QueryUrl),
        InQuotes("action", AnyUrl.Where(url => !url.Source.Contains("java", StringComparison.Ordinal))),
        InQuotes("cite", Forms(Value, "/§", "/§§", "/§/a", "/a/§?q=1", "/a/§§/b", "/a/§.§")),
        InQuotes("style", StyleGrammar.Declarations),
        InQuotes("onclick", ScriptGrammar.Program(Math.Max(depth - 1, 0))),
        InQuotes("formaction", Form("javascript:§", ScriptGrammar.Program(0).Escaped(("%", "%25"), ("\n", "%0A")))),
        depth > 0 ? InQuotes("srcdoc", Document(0)) : Any(" hidden"));

    private static Gen<Markup> InQuotes(string name, Gen<Markup> value) => Either(
        Form($" {name}=\"§\"", value.Escaped(("&", "&amp;"), ("\"", "&quot;"))),
        Form($" {name}='§'", value.Escaped(("&", "&#38;"), ("'", "&#39;"), ("<", "&lt;"))));
}
