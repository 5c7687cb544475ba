using System.IO.Enumeration;

namespace ViewEngine.Policy;

/// <summary>The wildcards of rules.</summary>
internal static class Patterns
{
    public static bool MatchesName(string pattern, string name) =>
        name is not "" && FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: true);

    public static bool MatchesPath(string pattern, string path) =>
        path is not "" && Matches(["**", .. Segments(pattern)], Segments(path));

    private static string[] Segments(string path) => path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);

    private static bool Matches(ReadOnlySpan<string> pattern, ReadOnlySpan<string> path) => pattern switch
    {
        [] => path.IsEmpty,
        ["**", .. var rest] => Matches(rest, path) || (!path.IsEmpty && Matches(pattern, path[1..])),
        [var first, .. var rest] => !path.IsEmpty && MatchesName(first, path[0]) && Matches(rest, path[1..]),
    };
}
