using System.Text.RegularExpressions;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>
/// A view from the files in <c>Cases</c>. It starts with <c>== name</c> and may end with lines that start with <c>&gt;</c>.
/// A view without those is a partial, a layout or a template for the others. Lines that start with <c>#</c> are comments.
/// </summary>
/// <param name="Url">From <c>&gt; at URL</c>. Without that line, a controller shows the view.</param>
/// <param name="Shown">From <c>&gt; shows TEXT</c>: what stock Razor's transcript must contain, so that the case tests what it means to.</param>
/// <param name="Failure">From <c>&gt; fails TEXT</c>: a part of the exception that ends the request. Without that line there must be none.</param>
internal sealed partial record PipelineCase(string Name, string View, string Url, IReadOnlyList<string> Shown, string Failure)
{
    public static IReadOnlyList<PipelineCase> Views { get; } =
    [
        .. typeof(PipelineCase).Assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(".views", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .SelectMany(name => Heading().Split(Read(name)).Skip(1))
            .Select(Parse),
    ];

    /// <summary>The views that are requested.</summary>
    public static IEnumerable<PipelineCase> All => Views.Where(view => view.Shown.Count > 0 || view.Failure is not null);

    public static PipelineCase Named(string name) => Views.Single(view => view.Name == name);

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(PipelineCase).Assembly.GetManifestResourceStream(resource));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static PipelineCase Parse(string text)
    {
        string[] lines = text.Split('\n');
        string name = lines[0];
        string view = string.Join('\n', lines.Skip(1).Where(line => !line.StartsWith('>') && !line.StartsWith('#'))).TrimEnd();
        string url = After("> at ").SingleOrDefault() ?? $"/Shop/Show?view={name}";
        return new(name, view, url, [.. After("> shows ")], After("> fails ").SingleOrDefault());

        IEnumerable<string> After(string start) =>
            lines.Where(line => line.StartsWith(start, StringComparison.Ordinal)).Select(line => line[start.Length..]);
    }

    [GeneratedRegex("^== ", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
