using System.Globalization;

namespace ViewEngine.Media.Tests.Fixtures;

/// <summary>Templates given as strings, under a culture whose numbers no program can read.</summary>
internal static class Render
{
    public static TemplateEngine Engine { get; } = new(new() { Culture = CultureInfo.GetCultureInfo("de-DE"), Reload = false, Escaping = { OnBlocked = _ => { } } });

    public static Task<string> OneAsync(TemplateKind kind, string source, object model = null) => Engine.RenderStringAsync("@model object\n" + source, kind, model);

    public static async Task<List<(string Value, string Output)>> EachAsync(TemplateKind kind, string source, IEnumerable<string> values = null)
    {
        var template = await Engine.CompileAsync<string>("@model string\n" + source, kind);
        List<(string, string)> outputs = [];
        foreach (string value in values ?? Values.All)
        {
            outputs.Add((value, await template.RenderAsync(value)));
        }

        return outputs;
    }

    /// <summary>The one error, with its line counted from the start of <paramref name="source"/>.</summary>
    public static async Task<TemplateDiagnostic> ErrorAsync(TemplateKind kind, string source, object model = null)
    {
        var error = Assert.Single((await Assert.ThrowsAsync<TemplateException>(() => OneAsync(kind, source, model))).Diagnostics);
        return error with { Line = error.Line - 1 };
    }
}
