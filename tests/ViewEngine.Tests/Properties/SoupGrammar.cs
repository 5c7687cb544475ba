using CsCheck;
using static ViewEngine.Tests.Properties.Grammar;

namespace ViewEngine.Tests.Properties;

/// <summary>Delimiters and values in any order, as no author would write them. It may be refused, but never be unsafe.</summary>
internal static class SoupGrammar
{
    private static readonly Gen<Markup> Html = Soup(
        "<", "</", ">", "/", "/>", "=", "\"", "'", " ", "&", "&#", "-", "--", "!", "<!--", "-->", "<![CDATA[", "]]>", "<a ", "<p>", "</p>", " href=", " onclick=", " title=",
        "<svg>", "</svg>", "<math>", "</math>", "<mi>", "<foreignObject>", "<desc>", "<title>", "</title>", "<textarea>", "</textarea>", "<style>", "</style>", "<script>",
        "</script>", "<noscript>", "</noscript>", "<xmp>", "</xmp>", "<table>", "<template>", "</template>", "</div>", "<a href=\"", "\">", "script", "java");

    private static readonly Gen<Markup> Script = Soup(
        "'", "\"", "`", "${", "}", "{", "(", ")", "[", "]", "/", "/*", "*/", "//", "\\", "\\\\", "$", "<", "</", "<!--", "-->", "<script>", "\n;", ";", ",", " ", "+", "-", "++",
        "=", "=>", ".", ":", "?", "a", "1", "if (a)", "return ", "function f()", "'a'", "/a/", "&", "&#39;", "%");

    private static readonly Gen<Markup> Url = Soup("/", "\\", ":", "?", "#", ".", "%", "&", " ", "&#9;", "a", "java", "script", "http", "https:", "//", "data");

    public static Gen<Markup> Document { get; } = Either(
        Form("§<p></p>", Html),
        Forms(Html, "<div><svg>§</svg></div>", "<a §>", "<a title=\"§\">", "<!--§-->", "<textarea>§</textarea>", "<noscript>§</noscript>"),
        Forms(Script, "<script>§</script>", "<script>a = '§';</script>", "<script>a = `§`;</script>", "<script>a = /§/;</script>", "<script>/*§*/</script>"),
        Forms(Script, "<svg><script>a = '§';</script></svg>", "<p onclick=\"§\"></p>", "<p onclick=\"f('§')\"></p>", "<a href=\"javascript:f('§')\"></a>"),
        Forms(Url, "<a href=\"§\"></a>", "<a href=§></a>"));

    private static Gen<Markup> Soup(params string[] delimiters)
    {
        var delimiter = Any(delimiters);
        var some = Gen.Frequency((12, delimiter), (3, Value), (1, Gen.Select(Gen.Bool, delimiter, Any(""), Markup.Branch))).Array[0, 4].Select(Markup.Join);
        return Form("§§§", some, Value, some);
    }
}
