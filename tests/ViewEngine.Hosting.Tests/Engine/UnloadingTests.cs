namespace ViewEngine.Hosting.Tests.Engine;

public sealed class UnloadingTests
{
    private const string Witness = "@model List<WeakReference>\n@{ Model.Add(new WeakReference(GetType().Assembly)); }";

    private readonly List<WeakReference> _assemblies = [];

    [Fact]
    public async Task A_replaced_template_is_unloaded()
    {
        using var site = new Site { ["page"] = Witness };
        await site.RenderAsync(_assemblies);
        site["page"] += "edited";
        await site.RenderAsync(_assemblies);

        await AssertUnloadedAsync(_assemblies[0]);
        Assert.True(_assemblies[1].IsAlive);
    }

    [Fact]
    public async Task The_least_recently_used_string_is_unloaded_unless_it_is_kept()
    {
        using var site = new Site { Options = { CachedStrings = 2 } };
        var kept = await site.Engine.CompileAsync<object?>("kept");
        foreach (string name in new[] { "often", "once", "often", "last", "often" })
        {
            await site.Engine.RenderStringAsync(Witness + name, _assemblies);
        }

        await AssertUnloadedAsync(_assemblies[1]);
        Assert.Equal("kept", await kept.RenderAsync(null));
        Assert.Equal(4, site.Compilations);
    }

    [Fact]
    public async Task Disposing_of_the_engine_unloads_its_templates()
    {
        using var site = new Site { ["page"] = Witness };
        await site.RenderAsync(_assemblies);
        site.Engine.Dispose();
        await AssertUnloadedAsync(_assemblies[0]);
    }

    private static async Task AssertUnloadedAsync(WeakReference assembly)
    {
        for (int attempt = 0; attempt < 30 && assembly.IsAlive; attempt++)
        {
            await Task.Delay(attempt * 10);
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(assembly.IsAlive);
    }
}
