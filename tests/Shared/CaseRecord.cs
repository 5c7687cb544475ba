using System.Text.RegularExpressions;

namespace ViewEngine.Tests.Shared;

/// <summary>All that a case gave, as text for snapshots/cases. docs/testing.md explains the notation.</summary>
/// <param name="Name">The case.</param>
/// <param name="Head">What the values share: the output around them, and each report and error once.</param>
/// <param name="Values">An indented line for each value that was changed, blocked or refused.</param>
public sealed partial record CaseRecord(string Name, string Head, string Values)
{
    private const string SameValues = "values as in ";
    private const string Indent = "  ";

    public static CaseRecord Of(string name, IReadOnlyList<CaseRender> renders)
    {
        string[] outputs = [.. renders.Select(render => render.Html).OfType<string>()];
        string[] notes = [.. renders.SelectMany(render => NotesOf(name, render)).Distinct()];
        bool allAlike = renders.DistinctBy(render => (render.Html, string.Concat(NotesOf(name, render)))).Count() == 1;
        if (allAlike)
        {
            var output = outputs.Take(1).Select(html => $"output {Quote(html)}");
            return new(name, Lines([.. output, .. NotesOf(name, renders[0])]), "");
        }

        var (before, after) = SharedEnds(outputs);
        List<string> values = [];
        foreach (var render in renders)
        {
            string middle = render.Html?[before.Length..^after.Length];
            string marks = string.Concat(NotesOf(name, render).Select(note => $" [{Array.IndexOf(notes, note) + 1}]"));
            if (middle != render.Value || marks is not "")
            {
                values.Add($"{Indent}{Quote(render.Value)} → {(middle is null ? "refused" : Quote(middle))}{marks}");
            }
        }

        var numbered = notes.Select((note, index) => $"[{index + 1}] {note}");
        return new(name, Lines([$"output {Quote(before)} … {Quote(after)}", .. numbered]), Lines(values));
    }

    /// <summary>Writes records one after another. One whose values came out as an earlier one's names that one instead.</summary>
    public static string Write(IEnumerable<CaseRecord> records)
    {
        Dictionary<string, string> firstWith = [];
        List<string> sections = [];
        foreach (var (name, head, values) in records)
        {
            bool isFirst = firstWith.TryAdd(values, name);
            sections.Add($"== {name}\n{head}{(isFirst || values is "" ? values : $"{SameValues}{firstWith[values]}\n")}");
        }

        return string.Join('\n', sections);
    }

    /// <summary>Reads what <see cref="Write"/> wrote.</summary>
    public static Dictionary<string, CaseRecord> Read(string text)
    {
        Dictionary<string, CaseRecord> records = [];
        foreach (string section in $"\n{text}".Split("\n== ").Skip(1))
        {
            string[] lines = section.TrimEnd('\n').Split('\n');
            string values = Lines(lines.Where(line => line.StartsWith(Indent, StringComparison.Ordinal)));
            if (lines[^1].StartsWith(SameValues, StringComparison.Ordinal))
            {
                values = records[lines[^1][SameValues.Length..]].Values;
                lines = lines[..^1];
            }

            string head = Lines(lines.Skip(1).Where(line => !line.StartsWith(Indent, StringComparison.Ordinal)));
            records.Add(lines[0], new(lines[0], head, values));
        }

        return records;
    }

    private static IEnumerable<string> NotesOf(string name, CaseRender render)
    {
        var reports = render.Reports.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(report => $"blocked {report}");
        var errors = (render.Errors ?? []).Select(error => $"refused {CaseRender.Describe(error)}");
        return reports.Concat(errors).Select(note => Visible(Folders().Replace(note, "").Replace($" {name}.cshtml(", " (", StringComparison.Ordinal)));
    }

    /// <summary>What all the outputs start and end with: "ab-c" and "ab+c" give "ab" and "c".</summary>
    private static (string Before, string After) SharedEnds(string[] outputs)
    {
        string first = outputs.FirstOrDefault("");
        int start = outputs.Select(output => output.AsSpan().CommonPrefixLength(first)).DefaultIfEmpty().Min();
        int end = outputs.Select(output => CommonSuffixLength(output[start..], first[start..])).DefaultIfEmpty().Min();
        return (first[..start], first[^end..]);

        static int CommonSuffixLength(string one, string other) =>
            one.Reverse().Zip(other.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
    }

    private static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));

    private static string Quote(string text) => $"«{Visible(text)}»";

    private static string Visible(string text) => Invisible().Replace(text, match => $"‹{(int)match.Value[0]:X2}›");

    // Controls, separators but the space, the notation's own marks, and surrogates that are not half of a pair.
    [GeneratedRegex(@"[\p{Cc}\p{Cf}\p{Cn}\p{Z}«»‹›-[ ]]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex Invisible();

    // The back ends keep the cases in different folders.
    [GeneratedRegex(@"[^\s']*[/\\](?=[\w.-]+\.cshtml)")]
    private static partial Regex Folders();
}
