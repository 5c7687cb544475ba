using CsCheck;
using ViewEngine.Compiler;
using ViewEngine.Tests.Properties;
using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Large;

/// <summary>With its lists kept short, Razor's parser must give the C#, the lines and the errors that it gives alone.</summary>
public class LinearParserTests
{
    private static readonly Sizes Never = new() { LargeTemplate = int.MaxValue };
    private static readonly Sizes[] Always = [new() { LargeTemplate = 0, LongestList = 1 }, new() { LargeTemplate = 0, LongestList = 5 }];

    private static readonly Gen<string> Content = Gen.OneOf(
        "<p>a</p>", "<br>", "<BR>", "</br>", "<input a=\"@x\">", "</input>", "<img src=\"/a/@x b\">", "<hr/>", "<div>", "</div>", "</span>", "<li>",
        "<!p>", "</!p>", "<!br>", "<script>f('@x') < 1</script>", "<!-- @x <b> @x -->", "<![CDATA[ @x @x ]]>", "<?a @x ?>", "<i data-a=\"@x b @x\"></i>",
        "<input @x @x disabled=\"@x\">", "<a b\"c=\"@x\"></a>", "a < b", "a@b.c", "@@", "@* c *@", "@x", "@(x)", "\n  @x", "\r\n\t@(x)", "@{ }", "@{ }\n",
        "@{ F(); } ", " ", "\n", "\r\n", "text", "@($\"{F(\")\")}\")");

    private static readonly Gen<string> Run = Content.Array[0, 25].Select(string.Concat);

    private static readonly Gen<string> Block = Gen.Select(
        Gen.OneOf(
            "§", "§", "@if (x) {<main>§</main>}", "@if (x) {\n<text>§</text>\n}\n", "@{\n@:§\n}", "\n@section S {§}", "@F(@<main>§</main>)",
            "<script type=\"text/html\">§</script>", "<textarea>§</textarea>"),
        Run,
        (form, run) => form.Replace("§", run, StringComparison.Ordinal));

    [Theory]
    [InlineData("a.cshtml")]
    [InlineData("a.txt.cshtml")]
    [InlineData("a.xml.cshtml")]
    public void Any_mixture_of_tags_and_code_is_read_alike(string name)
    {
        var results = Block.Array[1, 2].Take(RunSize.Templates).Select(blocks => AssertAlike(name, string.Concat(blocks))).ToList();

        Assert.Contains(results, result => result.Contains("ExecuteAsync", StringComparison.Ordinal));
        Assert.Contains(results, result => result.Contains(": error VE", StringComparison.Ordinal));
    }

    [Fact]
    public void The_corpus_and_generated_templates_are_read_alike()
    {
        string corpus = Path.Combine(Repository.Root, "tests", "Shared", "Corpus");
        List<string> templates =
        [
            .. Directory.EnumerateFiles(corpus, "*.cshtml", SearchOption.AllDirectories).Select(File.ReadAllText),
            .. HtmlGrammar.Document(depth: 1).Take(RunSize.Templates / 4).Select(template => template.Source),
            .. SoupGrammar.Document.Take(RunSize.Templates / 4).Select(template => template.Source),
        ];

        Assert.All(templates, template => AssertAlike("a.cshtml", template));
    }

    private static string AssertAlike(string name, string text)
    {
        string expected = Compile(Never);
        Assert.All(Always, sizes => Assert.Equal(expected, Compile(sizes)));
        return expected;

        string Compile(Sizes sizes)
        {
            try
            {
                var result = TemplateCompiler.Compile(new($"/{name}", name, text), [], new() { Sizes = sizes });
                return string.Join('\n', [text, result.CSharp, .. result.Diagnostics, .. result.Sites.Select(site => site.Position)]);
            }
            catch (ArgumentException exception)
            {
                // Razor itself fails on a few of the generated texts.
                return exception.Message;
            }
        }
    }
}
