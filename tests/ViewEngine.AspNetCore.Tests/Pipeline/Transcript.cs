namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>Compares transcripts: the status, headers, body and journal of requests, as text.</summary>
internal static class Transcript
{
    private const int Before = 80;
    private const int After = 200;

    /// <returns>Null if they are equal, or else the place where they part.</returns>
    public static string Difference(string title, string stock, string ours)
    {
        if (stock == ours)
        {
            return null;
        }

        int same = stock.AsSpan().CommonPrefixLength(ours);
        return $"{title}, after {same} characters:\n  stock: {Around(stock, same)}\n  ours:  {Around(ours, same)}";
    }

    public static void AssertNoDifferences(IEnumerable<string> differences)
    {
        string report = string.Join('\n', differences.OfType<string>());
        Assert.True(report.Length == 0, report);
    }

    public static void AssertShows(string transcript, string text) =>
        Assert.True(transcript.Contains(text, StringComparison.Ordinal), $"'{text}' is missing from:\n{transcript[..Math.Min(transcript.Length, 4000)]}");

    private static string Around(string text, int position) =>
        text[Math.Max(0, position - Before)..Math.Min(text.Length, position + After)].ReplaceLineEndings("⏎");
}
