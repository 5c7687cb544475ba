using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>A batch of templates as MVC views and as standalone templates, each with and without StockCompatible.</summary>
internal sealed class BackEnds<TModel> : IAsyncDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("viewengine-");
    private readonly Dictionary<bool, TestSite> _sites = [];
    private readonly TemplateEngine _engine;
    private readonly CompiledViews _views;

    private BackEnds(List<(string Name, string View)> views)
    {
        views.ForEach(each => File.WriteAllText(Path.Join(_folder.FullName, $"{each.Name}.cshtml"), each.View));
        _engine = new(new() { Root = _folder.FullName, Reload = false });
        _views = CompiledViews.Protected(views);
    }

    public static List<(string Name, string View)> WithModel(IEnumerable<(string Name, string Template)> templates) =>
        [.. templates.Select(each => (each.Name, $"@model {typeof(TModel).FullName}\n{each.Template}"))];

    public static async Task<BackEnds<TModel>> CompileAsync(IEnumerable<(string Name, string Template)> templates)
    {
        var backEnds = new BackEnds<TModel>(WithModel(templates));
        await backEnds._engine.PrecompileAsync();
        foreach (bool choice in (bool[])[false, true])
        {
            backEnds._sites[choice] = await TestSite.StartAsync(
                backEnds._views.Assembly, builder => builder.Services.AddViewEngine(options => options.StockCompatible = choice));
        }

        return backEnds;
    }

    /// <returns>The page from each back end, or only one if they agree.</returns>
    /// <exception cref="TemplateException">A back end refused the template.</exception>
    public async Task<IReadOnlyList<(string BackEnd, string Html)>> RenderAsync(string name, TModel model, bool stockCompatible)
    {
        var template = await _engine.GetTemplateAsync<TModel>(name);
        string standalone = await template.With(new() { Escaping = new() { StockCompatible = stockCompatible } }).RenderAsync(model);
        if (_views.Errors.TryGetValue(name, out var errors))
        {
            throw new TemplateException(errors);
        }

        string view = await _sites[stockCompatible].RenderModelAsync(name, model);
        return view == standalone ? [("Both back ends", view)] : [("MVC", view), ("The engine", standalone)];
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var site in _sites.Values)
        {
            await site.DisposeAsync();
        }

        _engine.Dispose();
        _folder.Delete(recursive: true);
    }
}
