using System.Text.RegularExpressions;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>An entry of the table of known functions, with a script from probes.txt that uses it.</summary>
/// <param name="Pattern">As the table has it.</param>
/// <param name="IsHtml">Whether the table says html, and not text.</param>
/// <param name="Script">Null if probes.txt has none.</param>
internal sealed partial record Probe(string Pattern, bool IsHtml, string Script)
{
    public static IReadOnlyDictionary<string, Probe> All { get; } = Read().ToDictionary(probe => probe.Pattern);

    /// <summary>A script element in which <paramref name="expression"/> gives the string.</summary>
    public string With(string expression)
    {
        Assert.True(Script is not null, $"probes.txt has no line for {Pattern}.");
        return $"<script>{StringName().Replace(Script, _ => expression)}</script>";
    }

    private static IEnumerable<Probe> Read()
    {
        var table = LinesByLibrary(File.ReadAllText(Path.Join(Repository.Root, "src/Compiler/Scripts/known-functions.txt")));
        return
            from library in LinesByLibrary(EscapingCases.ReadResource("probes.txt"))
            from words in table[library.Key].Select(line => line.Split(' '))
            where words[0] is "html" or "text"
            from pattern in words.Skip(1)
            select new Probe(pattern, words[0] == "html", library.Select(line => ScriptFor(pattern, line)).FirstOrDefault(script => script is not null));
    }

    // A library's name is what its heading has before the version: "## jQuery UI 1.13: https://…".
    private static ILookup<string, string> LinesByLibrary(string text) => (
        from lines in text.Split("\n## ").Skip(1).Select(section => section.Split('\n'))
        from line in lines.Skip(1)
        where line is not ("" or ['#', ..])
        select (Library: Version().Replace(lines[0], ""), Line: line)).ToLookup(each => each.Library, each => each.Line);

    private static string ScriptFor(string pattern, string line)
    {
        string[] halves = line.Split(" => ", 2);
        string expression = Regex.Escape(halves[0]).Replace("§", @"(\w+)", StringComparison.Ordinal)
            .Replace('‹', '(').Replace('›', ')').Replace(@"\|", "|", StringComparison.Ordinal);
        var match = Regex.Match(pattern.Replace("?html", "", StringComparison.Ordinal), $"^{expression}$");
        return match.Success ? halves[1].Replace("§", match.Groups[1].Value, StringComparison.Ordinal) : null;
    }

    [GeneratedRegex(@" \d.*")]
    private static partial Regex Version();

    [GeneratedRegex(@"\bV\b")]
    private static partial Regex StringName();
}
