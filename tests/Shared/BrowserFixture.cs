namespace ViewEngine.Tests.Shared;

/// <summary>One browser for all the tests of a class.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    /// <summary>Null if there is no browser.</summary>
    public BrowserJudge Judge { get; private set; }

    public async Task InitializeAsync() => Judge = await BrowserJudge.LaunchAsync();

    public async Task DisposeAsync() => await (Judge?.DisposeAsync() ?? default);
}
