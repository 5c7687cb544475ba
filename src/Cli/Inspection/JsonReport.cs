using System.Text.Encodings.Web;
using System.Text.Json;
using ViewEngine.Compiler;

namespace ViewEngine.Cli.Inspection;

/// <summary>The JSON of <c>check</c> and <c>explain</c>. Programs read it, so members are only ever added.</summary>
internal static class JsonReport
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(Terminal terminal, object report) =>
        terminal.Text.WriteLine(JsonSerializer.Serialize(report, Options));

    public static object Of(Finding finding) => new
    {
        path = finding.Path,
        line = finding.Line,
        column = finding.Column,
        level = finding.LevelName,
        code = finding.Code,
        message = finding.Message,
        count = finding.Count,
        otherLocations = finding.Others.Select(other => new
        {
            path = other.Path,
            line = other.Line,
            column = other.Column,
        }),
    };

    public static object Of(InspectedTemplate template) => new
    {
        path = template.Path,
        sites = template.Sites.Select(site => Of(site, template)),
        errors = template.Errors.Select(Of),
    };

    private static object Of(SiteReport site, InspectedTemplate template) => new
    {
        line = site.Position.Line,
        column = site.Position.Column,
        expression = site.Expression,
        kind = SiteKinds.NameOf(SiteKinds.KindOf(site)),
        context = SiteKinds.ContextOf(site),
        encoders = SiteKinds.EncodersOf(site).Select(encoder => encoder.ToString()),
        trusted = site.Trust,
        use = UseNames.ClassOf(site),
        hasMixedUses = site.Use is { IsMixed: true },
        keepsEntities = UseNames.KeepsEntities(site, template),
    };
}
