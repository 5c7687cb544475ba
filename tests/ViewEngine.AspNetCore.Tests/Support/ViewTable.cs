using System.Reflection;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>Compiles the views that a test class names in its rows as one batch, since each compilation is slow to start.</summary>
internal sealed class ViewTable
{
    private readonly List<string> _views;

    /// <param name="tests">A class whose <see cref="InlineDataAttribute"/> rows start with a view.</param>
    /// <param name="others">Partials and the like, by name.</param>
    public ViewTable(Type tests, params (string Name, string View)[] others)
    {
        _views = [.. tests.GetMethods().SelectMany(test => test.GetCustomAttributes<InlineDataAttribute>().Select(row => (string)row.GetData(test).Single()[0])).Distinct()];
        All = [.. _views.Select(view => (NameOf(view), view)), .. others];
        Compiled = CompiledViews.Protected(All);
    }

    public IReadOnlyList<(string Name, string View)> All { get; }

    public CompiledViews Compiled { get; }

    public string NameOf(string view) => $"View{_views.IndexOf(view)}";

    public Task<string> RenderAsync(TestSite site, string view, string value)
    {
        Assert.False(Compiled.Errors.TryGetValue(NameOf(view), out var errors), string.Join('\n', errors ?? []));
        return site.RenderAsync(NameOf(view), value);
    }
}
