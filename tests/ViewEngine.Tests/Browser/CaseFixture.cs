using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Browser;

/// <summary>One browser and one compilation for all the cases.</summary>
public sealed class CaseFixture : IAsyncLifetime
{
    internal BrowserJudge Judge { get; private set; }

    internal TemplateFolder Typed { get; private set; }

    internal TemplateFolder Dynamic { get; private set; }

    public async Task InitializeAsync()
    {
        var launch = BrowserJudge.LaunchAsync();
        var cases = EscapingCases.All.Values.Concat(EscapingCases.SupportFiles).ToList();
        Typed = await TemplateFolder.CompileAsync<CaseModel>(cases.Select(each => (each.Name, each.Template)));
        Dynamic = await TemplateFolder.CompileAsync<object>(cases.Select(each => (each.Name, each.Template)));
        Judge = await launch;
    }

    public async Task DisposeAsync()
    {
        Typed?.Dispose();
        Dynamic?.Dispose();
        await (Judge?.DisposeAsync() ?? default);
    }
}
