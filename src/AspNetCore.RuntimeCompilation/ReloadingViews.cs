using System.Reflection;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.Razor.Compilation;
using Microsoft.AspNetCore.Razor.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Primitives;

namespace ViewEngine.AspNetCore.RuntimeCompilation;

/// <summary>Lays the views on disk over those of the build, and tells MVC when any of them changes.</summary>
internal sealed class ReloadingViews :
    IViewCompilerProvider,
    IViewCompiler,
    IApplicationFeatureProvider<ViewsFeature>,
    IActionDescriptorChangeProvider,
    IDisposable
{
    private readonly Lock _lock = new();
    private readonly Dictionary<string, CompiledViewDescriptor> _built = new(StringComparer.OrdinalIgnoreCase);
    private readonly IFileProvider _files;
    private readonly ViewBuilder _builder;
    private readonly IDisposable _watch;

    // A published application has no files for its built views, so only a file that was once seen counts as deleted.
    private readonly HashSet<string> _seen = new(StringComparer.OrdinalIgnoreCase);

    private CancellationTokenSource _changed = new();
    private Dictionary<string, LiveView> _live = [];
    private bool _isStale = true;

    public ReloadingViews(
        IFileProvider files,
        ApplicationPartManager parts,
        IHostEnvironment environment,
        ViewPolicy policy)
    {
        _files = files;
        _builder = new(
            Assembly.Load(environment.ApplicationName),
            parts.ApplicationParts.OfType<AssemblyPart>().Select(part => part.Assembly),
            policy);
        var feature = new ViewsFeature();
        parts.PopulateFeature(feature);
        foreach (var view in feature.ViewDescriptors)
        {
            _built.TryAdd(view.RelativePath, view);
        }

        parts.FeatureProviders.Add(this);
        _watch = ChangeToken.OnChange(() => files.Watch("**/*.cshtml"), OnChanged);
    }

    public IViewCompiler GetCompiler() => this;

    public IChangeToken GetChangeToken() => new CancellationChangeToken(Volatile.Read(ref _changed).Token);

    public Task<CompiledViewDescriptor> CompileAsync(string relativePath)
    {
        // Taken first, so that a change during the compilation expires its result.
        var token = GetChangeToken();
        string name = "/" + relativePath.Replace('\\', '/').TrimStart('/');
        lock (_lock)
        {
            Refresh();
            var item = Find(name);
            return Task.FromResult(new CompiledViewDescriptor
            {
                RelativePath = item?.Identifier ?? name,
                Item = item,
                ExpirationTokens = [token],
            });
        }
    }

    /// <summary>
    /// Razor Pages finds its routes here, so changed pages are compiled now. Other views wait for their first use.
    /// </summary>
    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ViewsFeature feature)
    {
        lock (_lock)
        {
            Refresh();
            var views = feature.ViewDescriptors.Where(view => !_seen.Contains(view.RelativePath)).ToList();
            views.AddRange(_live.Values.Select(view => view.ForRouting()).OfType<CompiledViewDescriptor>());
            feature.ViewDescriptors.Clear();
            views.ForEach(feature.ViewDescriptors.Add);
        }
    }

    public void Dispose()
    {
        _watch.Dispose();
        _changed.Dispose();
    }

    private void OnChanged()
    {
        lock (_lock)
        {
            _isStale = true;
        }

        Interlocked.Exchange(ref _changed, new()).Cancel();
    }

    /// <returns>Null if there is no such view, or if its file has been deleted.</returns>
    private RazorCompiledItem? Find(string name)
    {
        if (_live.TryGetValue(name, out var live))
        {
            return live.Item;
        }

        return _seen.Contains(name) ? null : _built.GetValueOrDefault(name)?.Item;
    }

    private void Refresh()
    {
        if (!_isStale)
        {
            return;
        }

        Dictionary<string, LiveView> live = new(StringComparer.OrdinalIgnoreCase);
        foreach (var file in ViewFile.ReadAll(_files))
        {
            string name = file.Source.Name;
            var earlier = _live.GetValueOrDefault(name)?.LastGood ?? _built.GetValueOrDefault(name)?.Item;
            live[name] = new(file, earlier, _builder);
            _seen.Add(name);
        }

        _live = live;
        _isStale = false;
    }
}
