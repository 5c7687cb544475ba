using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Browser;

/// <summary>One browser and one compilation for all the cases.</summary>
public sealed class CaseFixture : IAsyncLifetime
{
    internal BrowserJudge Judge { get; private set; }

    internal TemplateFolder Typed { get; private set; }

    internal static Task<TemplateFolder> CompileAsync<TModel>() =>
        TemplateFolder.CompileAsync<TModel>(EscapingCases.All.Values.Concat(EscapingCases.SupportFiles).Select(each => (each.Name, each.Template)));

    public async Task InitializeAsync()
    {
        var launch = BrowserJudge.LaunchAsync();
        Typed = await CompileAsync<CaseModel>();
        Judge = await launch;
    }

    public async Task DisposeAsync()
    {
        Typed?.Dispose();
        await (Judge?.DisposeAsync() ?? default);
    }
}
