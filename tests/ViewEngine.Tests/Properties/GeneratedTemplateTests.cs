using System.Text.RegularExpressions;
using CsCheck;
using Xunit.Abstractions;

namespace ViewEngine.Tests.Properties;

/// <summary>Generated templates with generated values, judged by parsers that are not ours.</summary>
public partial class GeneratedTemplateTests(ITestOutputHelper output)
{
    private const int BatchSize = 250;
    private const int ProblemsShown = 25;

    // What the engine adds to a javascript: URL whose result could replace the page.
    private const string DroppedResult = "%0A;void(0)";

    /// <summary>Says what is wrong with a render, or null.</summary>
    private delegate string Judge(Values values, string html);

    [Fact]
    public Task Well_formed_templates_compile_and_mean_what_their_author_meant() => RunAsync(HtmlGrammar.Document(depth: 1), mayBeRefused: false, (template, _) =>
    {
        string meant = Outline.Of(template.Meant);
        return (values, html) => Outline.Of(html.Replace(DroppedResult, "", StringComparison.Ordinal)) is var seen && seen == values.Fill(meant)
            ? null
            : $"Meant:    {Outline.Show(values.Fill(meant))}\nSeen:     {Outline.Show(seen)}";
    });

    [Fact]
    public Task Malformed_templates_are_refused_or_safe() => RunAsync(SoupGrammar.Document, mayBeRefused: true, JudgeThreats);

    [Fact]
    public Task Output_that_the_flow_graph_does_not_show_is_refused_or_safe() => RunAsync(UnseenGrammar.Document, mayBeRefused: true, JudgeThreats);

    private static Judge JudgeThreats(Markup template, string harmless)
    {
        var expected = Threats.Of(harmless);
        return (_, html) => Threats.Of(html) is var seen && Threats.Differ(expected, seen)
            ? $"Harmless: {harmless}\nExpected: {string.Join(", ", expected)}\nSeen:     {string.Join(", ", seen)}"
            : null;
    }

    // Razor drops the space between a code block and the end or start of its line, which the grammar does not model.
    [GeneratedRegex(@"\}\}\s*\n|(^|[\n>}])[ \t]+@\{")]
    private static partial Regex SpaceThatRazorDrops();

    // The engine respells a '$' or '&name' only right before a value. Where code comes between, it may ask the author to.
    [GeneratedRegex(@"(\$|&)(</text>|@\{)")]
    private static partial Regex UnfinishedAtCode();

    private static bool IsRefusal(string code) => code.StartsWith("VE001", StringComparison.Ordinal) || code == "VE0025";

    private async Task RunAsync(Gen<Markup> grammar, bool mayBeRefused, Func<Markup, string, Judge> judgeFor)
    {
        List<string> problems = [];
        int number = 0, notRazor = 0, refused = 0, renders = 0;
        foreach (var batch in grammar.Where(template => !SpaceThatRazorDrops().IsMatch(template.Source)).Take(RunSize.Templates).Chunk(BatchSize))
        {
            using var folder = await TemplateFolder.CompileAsync<Values>(batch.Select((template, index) => ($"t{number + index}", template.Source)));
            foreach (var template in batch)
            {
                string name = $"t{number++}", html = null, problem = null;
                var values = Values.Markers;
                try
                {
                    (html, _) = await folder.RenderAsync(name, values);
                    if (html.Contains("@(", StringComparison.Ordinal) || html.Contains("@{", StringComparison.Ordinal))
                    {
                        // After "< a", Razor takes code for part of an attribute's name.
                        notRazor++;
                        continue;
                    }

                    var judge = judgeFor(template, html);
                    using var samples = Values.Hostile.Take(RunSize.RendersPerTemplate, stream: number).GetEnumerator();
                    for (; problem is null && samples.MoveNext(); renders++)
                    {
                        (html, _) = await folder.RenderAsync(name, values = samples.Current);
                        problem = judge(values, html);
                    }
                }
                catch (TemplateException failure) when (failure.Diagnostics[0].Code == "VE0001")
                {
                    notRazor++;
                }
                catch (TemplateException failure) when ((mayBeRefused || UnfinishedAtCode().IsMatch(template.Source)) && IsRefusal(failure.Diagnostics[0].Code))
                {
                    refused++;
                }
                catch (Exception exception)
                {
                    problem = $"{exception.GetType().Name}: {exception.Message}";
                }

                problems.AddRange(problem is null ? [] : [$"Template: {template.Source}\nValues:   [{values.A}] [{values.B}]\nOutput:   {html}\n{problem}"]);
            }
        }

        output.WriteLine($"Seed {RunSize.Seed}: {number} templates, {notRazor} not Razor, {refused} refused, {renders} renders, {problems.Count} problems.");
        Assert.True(problems.Count == 0, $"{problems.Count} problems; the shortest:\n\n{string.Join("\n\n", problems.OrderBy(text => text.Length).Take(ProblemsShown))}");
        Assert.InRange(notRazor + refused, 0, number / (mayBeRefused ? 2 : 5));
    }
}
