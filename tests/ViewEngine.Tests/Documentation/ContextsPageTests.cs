using System.Text.Json;

namespace ViewEngine.Tests.Documentation;

public class ContextsPageTests
{
    [Fact]
    public async Task Every_example_gives_the_output_that_the_page_shows()
    {
        var rows = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "contexts.md"))
            .Where(line => line.StartsWith("| ", StringComparison.Ordinal) && !line.Contains("| Template |", StringComparison.Ordinal))
            .Select(line => line.Split(" | ", StringSplitOptions.TrimEntries)[1..].Select(Unwrap).ToArray())
            .ToList();
        using var folder = await TemplateFolder.CompileAsync<object>(rows.Select((row, index) => ($"row{index}", row[0])));

        Assert.NotEmpty(rows);
        await Assert.AllAsync(rows.Index(), async row =>
        {
            string output;
            try
            {
                output = (await folder.RenderAsync($"row{row.Index}", JsonElement.Parse(row.Item[1]))).Html;
            }
            catch (TemplateException refusal)
            {
                output = refusal.Diagnostics[0].Code;
            }

            Assert.True(output == row.Item[2], $"{row.Item[0]} gives {output}");
        });
    }

    // A code span with a backtick in it has two around it, and spaces.
    private static string Unwrap(string cell) => cell.TrimEnd(' ', '|').Trim('`').Trim(' ');
}
