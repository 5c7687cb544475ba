using CsCheck;
using static ViewEngine.Tests.Properties.Grammar;

namespace ViewEngine.Tests.Properties;

/// <summary>JavaScript with values, and with the slashes, quotes and braces that mislead a simple scanner.</summary>
internal static class ScriptGrammar
{
    private static readonly string[] InLiterals = ["w", " ", "\\\\", "\\n", "\\u0041", "/", "//", "/*", "$", "&", "-", "< ", "}", "ö"];

    private static readonly Gen<Markup> Literal = Either(
        Quoted("\""),
        Form("'§'", Text([.. InLiterals, "\"", "\\'", "`", "{"])),
        Form("\"§\"", Text([.. InLiterals, "'", "\\\"", "${"])),
        Form("`§`", Text([.. InLiterals, "'", "\"", "\\`", "\\${", "w{"])),
        Forms(Text("w", "\\/", "[/']", "\"", "\\\\", "`", "$"), "/a§/", "/^§$/g"),
        Form("/§/", Value),
        Any("a", "1", "1.", "this", "a.return", "a?.if(1)", "a++", "/'/", "/[/\"]/g", "[]"),
        Gen.Const(() => "1-" + Markup.Expression("Model.Negative", " -4")));

    public static Gen<Markup> Json { get; } = Form("{\"a\": [§0], \"§\": §}", Run(Form("§, ", Quoted("\""))), Text("w", "\\\\", "\\\"", "/", "'"), Quoted("\""));

    public static Gen<Markup> Program(int depth)
    {
        var value = Expression(depth);
        var block = depth > 0 ? Program(depth - 1) : Any("", "a;");
        return Run(Either(
            Forms(value, "a = §;", "var b = §\n;", "f(§, §);", "if (§) /'/.test(a);", "switch (§) { case §: break; }", "for (a of [§]) /\"/.test(a);"),
            Forms(block, "{ § } /'/.test(a);", "if (a) { § } else { § }", "try { § } catch { } /`/.test(a);", "do { § } while (a) /'/.test(a);"),
            Form("{ function g() { § return §; } /'/.test(a); }", block, value),
            Forms(Text("w", "'", "\"", "`", "* ", " /", "\\"), "/* § */", "// § w\n;"),
            depth > 0 ? MarkupInStrings() : Form("a.innerHTML = §;", Either(Quoted("\""), Form("'§'", Value)))));
    }

    private static Gen<Markup> Expression(int depth)
    {
        if (depth == 0)
        {
            return Literal;
        }

        var inner = Expression(depth - 1);
        return Either(
            Literal,
            Forms(inner, "(§ / §)", "(§) / 2", "[§][0] / (§)", "(§ + §)", "(a ? § : §)", "(a && §)", "(1 < §)", "(typeof §)", "(x => §)", "`w${§}w`"),
            Forms(inner, "({ a: §, b: { c: § } } / 2)", "(function () { return §; } / 2)", "(class { m() { return §; } } / 2)", "`${{ a: § }.a}`"),
            Form("[§]", Run(Form("§, ", inner))));
    }

    // An outline reads the argument of 'h' as HTML.
    private static Gen<Markup> MarkupInStrings()
    {
        var html = HtmlGrammar.Document(0, scripts: false).Escaped(("\\", "\\\\"), ("\n", "\\n"), ("<!--", "\\x3C!--"));
        return Either(
            Form("h('<i>§</i>');", html.Escaped(("'", "\\'"))),
            Form("h(`<i>§</i>`);", html.Escaped(("`", "\\`"), ("$", "\\$"))),
            Form("a.innerHTML = \"§\";", html.Escaped(("\"", "\\\""))),
            Form("h('<i title=\"' + '§' + '\">' + § + '</i>');", Value, Quoted("\"")));
    }
}
