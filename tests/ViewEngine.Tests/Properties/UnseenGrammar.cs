using CsCheck;

namespace ViewEngine.Tests.Properties;

/// <summary>Well-formed templates in which one value is written by C# that the flow graph does not follow.</summary>
internal static class UnseenGrammar
{
    private const string Value = "@(Model.A)";

    private const string Functions = """
        @{
            int Show(string text) { <b title="@text">@text</b> return 1; }
            IEnumerable<int> Twice() { <text>@Model.A</text> yield return 1; <i lang='@Model.B'></i> }
            IEnumerable<int> Closing() { try { yield return 1; } finally { <text>@Model.A</text> } }
            var lazy = new[] { Model.A }.Select(Show);
            var written = new[] { Model.A }.Select(text => { Write(text); return 1; });
            var stored = new List<Func<string, int>> { Show };
            var steps = new List<IEnumerable<int>> { Twice(), Closing() };
        }

        """;

    private static readonly string[] Writes =
    [
        "@(lazy.Count())",
        "@(written.Count())",
        "@(stored[0](Model.A))",
        "@(steps[0].Sum())",
        "@(steps[1].First())",
        "@{foreach (var each in lazy) { }}",
        "@{try { } finally { Write(Model.A); }}",
        "@{try { } finally { Show(Model.A); }}",
        "@{try { throw new Exception(); } catch when (Show(Model.A) > 0) { } catch { }}",
    ];

    public static Gen<Markup> Document { get; } = Gen.Select(
        HtmlGrammar.Document(depth: 1).Where(page => page.Source.Contains(Value, StringComparison.Ordinal)),
        Gen.OneOf(Writes),
        Gen.Int[0, 1000],
        (page, write, choice) => (Markup)(Functions + Replace(page.Source, write, choice)));

    private static string Replace(string source, string write, int choice)
    {
        string[] parts = source.Split(Value);
        int before = 1 + (choice % (parts.Length - 1));
        return string.Join(Value, parts[..before]) + write + string.Join(Value, parts[before..]);
    }
}
