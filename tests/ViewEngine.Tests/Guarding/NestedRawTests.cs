using ViewEngine.Tests.CodeUnits;

namespace ViewEngine.Tests.Guarding;

/// <summary><c>Html.Raw</c> in generated nestings of HTML and scripts, which AngleSharp and Jint open layer by layer.</summary>
public sealed class NestedRawTests
{
    private const int DeepestNesting = 5;
    private const string Hole = "HOLE";

    // Two pieces, so that an escape can begin in one and end in the other.
    private const string RawPieces = "@(Html.Raw(Model[0]))@(Html.Raw(Model[1]))";

    private static readonly string[] Fragments =
    [
        "'", "\"", "`", "\\", "\n", "\r", "\t", "${hit()}", ",hit(),", " onclick=hit() ", "</script>", "<!--<script>", "<u>", "ö", " ", "=", ";", "7",
        "&", "&quot", "&amp", "&#39", "&#x22", "&#00000000039;", "&#4294967335;", "&ltx;", "%", "%2", "%C3", "\\x2", "\\4", "\\u{27", "\\\n",
    ];

    [Fact]
    public async Task Raw_text_closes_nothing_and_its_own_escapes_are_read_once()
    {
        var random = new Random(RunSize.Seed);
        var nestings = Enumerable.Range(0, RunSize.Templates).Select(_ => Generate(random)).ToList();
        var sources = nestings.ConvertAll(layers => layers.Aggregate($"a{Hole}z", (text, layer) => layer.Around(text, random)));
        using var folder = await TemplateFolder.CompileAsync<string[]>(sources.Select((source, index) => ($"t{index}", source.Replace(Hole, RawPieces))));
        List<string> problems = [];
        foreach (var (index, layers) in nestings.Index())
        {
            for (int render = 0; render < RunSize.RendersPerTemplate; render += 2)
            {
                string text = string.Concat(random.GetItems(Fragments, random.Next(1, 5)));

                // What an author passes who has escaped the text for every layer must read back.
                await CheckAsync([Spell(text, layers), ""], seen => seen == $"a{text}z");

                string hostile = Spell(text, layers.Where(_ => random.Next(2) == 0));
                int cut = random.Next(hostile.Length + 1);
                await CheckAsync([hostile[..cut], hostile[cut..]], seen => seen is ['a', .., 'z']);
            }

            async Task CheckAsync(string[] pieces, Func<string, bool> isRight)
            {
                var (html, _) = await folder.RenderAsync($"t{index}", pieces);
                string seen = Enumerable.Reverse(layers).Aggregate(html, (source, layer) => source is null ? null : layer.Open(source));
                if (!isRight(seen))
                {
                    problems.Add($"{sources[index]}\n  with  {Samples.Show(string.Join(" | ", pieces))}\n  gave  {html}\n  reads {seen ?? "as another structure"}");
                }
            }
        }

        Assert.True(problems.Count == 0, $"{problems.Count} problems:\n{string.Join('\n', problems.OrderBy(problem => problem.Length).Take(8))}");

        string Spell(string text, IEnumerable<Layer> layers) => layers.Aggregate(text, (inner, layer) => layer.Spell(inner, random));
    }

    /// <returns>The layers, from the innermost out.</returns>
    private static List<Layer> Generate(Random random)
    {
        List<Layer> layers = [];
        int depth = random.Next(2, DeepestNesting + 1);
        for (Language? language = Language.Html; language is not null; language = layers[0].Inside)
        {
            bool isLast = layers.Count == depth - 1;
            layers.Insert(0, random.GetItems([.. Layer.All.Where(layer => layer.Outside == language && layer.Inside is null == isLast)], 1)[0]);
        }

        return layers;
    }
}
