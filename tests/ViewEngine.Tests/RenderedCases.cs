using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests;

/// <summary>The cases in tests/Shared/Cases through the engine, compiled and rendered once for all the tests that read them.</summary>
internal static class RenderedCases
{
    private static readonly Lazy<Task<Dictionary<string, CaseRender[]>>> Typed = new(() => Task.Run(RenderAsync<CaseModel>));

    public static Task<Dictionary<string, CaseRender[]>> WithTypedModel => Typed.Value;

    public static async Task<Dictionary<string, CaseRender[]>> RenderAsync<TModel>()
    {
        var templates = EscapingCases.All.Values.Concat(EscapingCases.SupportFiles).Select(each => (each.Name, each.Template));
        using var folder = await TemplateFolder.CompileAsync<TModel>(templates);
        Dictionary<string, CaseRender[]> results = [];
        foreach (var escapingCase in EscapingCases.All.Values)
        {
            List<CaseRender> renders = [];
            foreach (string value in escapingCase.Values)
            {
                renders.Add(await RenderAsync(folder, escapingCase.Name, value));
            }

            results.Add(escapingCase.Name, [.. renders]);
        }

        return results;
    }

    private static async Task<CaseRender> RenderAsync(TemplateFolder folder, string name, string value)
    {
        try
        {
            var (html, blocked) = await folder.RenderAsync(name, new CaseModel(value));
            return new(value, html, string.Join('\n', blocked.Select(CaseRender.Describe)));
        }
        catch (TemplateException refusal)
        {
            return CaseRender.Refused(value, refusal.Diagnostics);
        }
    }
}
