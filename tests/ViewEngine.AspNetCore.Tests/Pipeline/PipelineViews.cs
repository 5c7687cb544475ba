using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Razor.Hosting;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>The views of all cases. They are compiled once by each compiler, and an application takes each view from either.</summary>
internal sealed class PipelineViews(Func<string, bool> isProtected) : ApplicationPart, IRazorCompiledItemProvider
{
    private const string Imports = """
        @model Shelf
        @using System.IO
        @using System.Text.Encodings.Web
        @using Microsoft.AspNetCore.Html
        @using Microsoft.AspNetCore.Mvc.Razor
        @using Microsoft.AspNetCore.Razor.TagHelpers
        @using Microsoft.Extensions.DependencyInjection
        @using ViewEngine.AspNetCore.Tests.Pipeline
        @using static ViewEngine.AspNetCore.Tests.Pipeline.Journal
        @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
        @addTagHelper ViewEngine.AspNetCore.Tests.Pipeline.*, ViewEngine.AspNetCore.Tests
        """;

    private static readonly (string Name, string View)[] Sources = [.. PipelineCase.Views.Select(each => (each.Name, each.View))];
    private static readonly Lazy<IReadOnlyList<RazorCompiledItem>> StockItems = new(() => Load(CompiledViews.Stock(Sources, Imports)));
    private static readonly Lazy<IReadOnlyList<RazorCompiledItem>> ProtectedItems = new(() => Load(CompiledViews.Protected(Sources, Imports)));

    public static PipelineViews Stock => new(_ => false);

    public static PipelineViews Protected => new(_ => true);

    /// <summary>The partials and layouts come from a library that stock Razor compiled.</summary>
    public static PipelineViews WithStockPartials => new(path => !IsPartialOrLayout(path));

    /// <summary>A library that stock Razor compiled uses the application's partials and layouts.</summary>
    public static PipelineViews WithStockCallers => new(IsPartialOrLayout);

    public override string Name => nameof(PipelineViews);

    public IEnumerable<RazorCompiledItem> CompiledItems =>
        StockItems.Value.Where(item => !isProtected(item.Identifier)).Concat(ProtectedItems.Value.Where(item => isProtected(item.Identifier)));

    private static bool IsPartialOrLayout(string path) => Path.GetFileName(path).StartsWith('_');

    private static IReadOnlyList<RazorCompiledItem> Load(CompiledViews views)
    {
        Assert.True(views.Errors.Count == 0, string.Join('\n', views.Errors.Values.SelectMany(errors => errors)));
        var items = new RazorCompiledItemLoader().LoadItems(views.Assembly);
        Assert.Empty(Sources.Select(source => CompiledViews.PathOf(source.Name)).Except(items.Select(item => item.Identifier)));
        return items;
    }
}
