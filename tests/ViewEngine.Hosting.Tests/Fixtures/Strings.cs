using System.Globalization;

namespace ViewEngine.Hosting.Tests.Fixtures;

/// <summary>Renders templates that need no files.</summary>
internal static class Strings
{
    public static TemplateEngine Engine { get; } = new(new() { Culture = CultureInfo.InvariantCulture });

    public static Task<string> RenderAsync(string source, object? model = null) => Engine.RenderStringAsync(source, model);

    public static async Task<TemplateDiagnostic> FailAsync(string source, object? model = null) =>
        (await Assert.ThrowsAsync<TemplateException>(() => RenderAsync(source, model))).Diagnostics[0];

    public static string Repeat(this string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static void Is(this TemplateDiagnostic error, string code, string path, int line, string messagePart)
    {
        Assert.True((code, path, line) == (error.Code, error.Path, error.Line), $"Expected {code} at {path}({line}), but got: {error}");
        Assert.Contains(messagePart, error.Message);
    }
}
