namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>
/// A partial's output is encoded or refused in the same way however it was buffered. Stock Razor refuses nothing, so the
/// judge is the same views in an application without <c>AddViewEngine</c>, where they leave buffers and tag helpers to MVC.
/// </summary>
public sealed class PlaceTests
{
    private static readonly string[] Places = ["script", "string", "handler", "attribute", "url", "tag", "style", "textarea"];

    private static readonly string[] Sorts =
    [
        "markup", "value", "empty", "number", "link", "link-around-value", "path", "path-with-value", "text-of-helper", "markup-of-helper",
        "copied", "partial", "partial-with-value", "partial-with-link",
    ];

    [Fact]
    public async Task Shortcuts_hide_no_value()
    {
        await using var plain = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.Never, Hook.None);
        await using var ours = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.AfterHook, Hook.None);
        Dictionary<(string Place, string Sort), string> expected = [];
        List<string> differences = [];

        foreach (var (place, sort) in Places.SelectMany(_ => Sorts, (place, sort) => (place, sort)))
        {
            string url = $"/Shop/Show?view=_Placed&place={place}&sort={sort}";
            expected[(place, sort)] = await plain.SendAsync(HttpMethod.Get, url, PipelineSite.FirstValue);
            differences.Add(Transcript.Difference(url, expected[(place, sort)], await ours.SendAsync(HttpMethod.Get, url, PipelineSite.FirstValue)));
        }

        Transcript.AssertShows(expected[("script", "markup")], "var a = go();");
        Transcript.AssertShows(expected[("script", "partial-with-value")], "VE0025");
        Transcript.AssertNoDifferences(differences);
    }
}
