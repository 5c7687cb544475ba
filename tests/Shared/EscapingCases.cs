using System.Text.Json;
using System.Text.RegularExpressions;

namespace ViewEngine.Tests.Shared;

/// <summary>Reads the files in Cases/.</summary>
public static partial class EscapingCases
{
    private static readonly EscapingCase[] Entries =
    [
        .. from resource in typeof(EscapingCases).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal)
           where resource.EndsWith(".cases", StringComparison.Ordinal)
           from entry in Comments().Replace(ReadResource(resource), "").Split("\n== ").Skip(1)
           select Parse(entry.TrimEnd('\n').Split('\n')) with { File = Path.GetFileNameWithoutExtension(resource) },
    ];

    public static IReadOnlyDictionary<string, EscapingCase> All { get; } = Entries.Where(entry => entry.Name[0] != '_').ToDictionary(entry => entry.Name);

    /// <summary>The cases of each file, by its name without the extension.</summary>
    public static ILookup<string, EscapingCase> ByFile { get; } = All.Values.ToLookup(entry => entry.File);

    /// <summary>The partials and layouts, which go beside the cases and have the same model.</summary>
    public static IReadOnlyList<EscapingCase> SupportFiles { get; } = [.. Entries.Where(entry => entry.Name[0] == '_')];

    /// <summary>The hosts that the cases expect in <see cref="EscapingOptions.AllowedHosts"/>.</summary>
    public static IReadOnlyList<string> AllowedHosts { get; } = ["cdn.example", "*.static.example", "ports.example:8443"];

    /// <summary>The attributes that the cases expect the application to have added.</summary>
    public static (string Url, string Script) AddedAttributes => ("app-link", "app-code");

    /// <summary>The culture to render in. Its decimal comma shows a number that should have been invariant.</summary>
    public static string Culture => "de-DE";

    internal static string ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(EscapingCases).Assembly.GetManifestResourceStream(name));
        return reader.ReadToEnd();
    }

    private static EscapingCase Parse(string[] lines) => lines.Where(IsDirective).Aggregate(
        new EscapingCase(lines[0], string.Join('\n', lines.Skip(1).Where(line => !IsDirective(line)))),
        (entry, line) => line[2..].Split(' ', 2) switch
        {
            ["holds", var script] => entry with { Holds = [.. entry.Holds, script] },
            ["kept", var script] => entry with { Kept = [.. entry.Kept, script] },
            ["passes", var values] => entry with { Passes = [.. entry.Passes, .. ParseValues(values)] },
            ["blocks", var values] => entry with { Blocks = [.. entry.Blocks, .. ParseValues(values)], MayBlock = true },
            ["only", var values] => entry with { Only = ParseValues(values) },
            ["refused", var code] => entry with { Refusal = code, RefusalOnTagHelpers = code },
            ["refused-on-tag-helpers", var code] => entry with { RefusalOnTagHelpers = code },
            ["rendered-on-tag-helpers"] => entry with { RefusalOnTagHelpers = null },
            ["may-block"] => entry with { MayBlock = true },
            ["shape-varies"] => entry with { ShapeVaries = true },
            ["script-may-fail"] => entry with { ScriptMayFail = true },
            ["engine-only"] => entry with { EngineOnly = true },
            _ => throw new FormatException($"Case {entry.Name} has an unknown directive: {line}"),
        });

    private static bool IsDirective(string line) => line.StartsWith("> ", StringComparison.Ordinal);

    private static string[] ParseValues(string list) => JsonSerializer.Deserialize<string[]>($"[{list}]");

    [GeneratedRegex("^# .*", RegexOptions.Multiline)]
    private static partial Regex Comments();
}
