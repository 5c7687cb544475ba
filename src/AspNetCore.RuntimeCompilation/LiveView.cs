using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Razor.Compilation;
using Microsoft.AspNetCore.Razor.Hosting;
using ViewEngine.Compiler.Mvc;

namespace ViewEngine.AspNetCore.RuntimeCompilation;

/// <summary>A view on disk, compiled when it is first needed unless an earlier compilation still matches it.</summary>
internal sealed partial class LiveView
{
    private readonly ViewFile _file;
    private readonly Lazy<RazorCompiledItem> _item;

    /// <param name="file">The view.</param>
    /// <param name="earlier">What the build or an earlier edit made of this file.</param>
    /// <param name="builder">Compiles it.</param>
    public LiveView(ViewFile file, RazorCompiledItem? earlier, ViewBuilder builder)
    {
        _file = file;
        LastGood = earlier;
        var source = new ViewSource(file.Source, file.Imports, MetadataOf(earlier, ViewMetadata.CssScope) ?? "");
        bool isUnchanged = file.Failure is null && MetadataOf(earlier, ViewMetadata.Checksum) == source.Checksum();
        _item = isUnchanged ? new(earlier!) : new(() => Compile(source, builder));
    }

    /// <summary>The latest version of this file that compiled, or null.</summary>
    public RazorCompiledItem? LastGood { get; private set; }

    /// <exception cref="TemplateException">The view has errors.</exception>
    public RazorCompiledItem Item => _item.Value;

    /// <returns>Null for a view that is no page and has not been compiled.</returns>
    public CompiledViewDescriptor? ForRouting()
    {
        if (!_item.IsValueCreated && !IsPage())
        {
            return null;
        }

        try
        {
            return new(Item);
        }
        catch (TemplateException)
        {
            // One broken page must not take the routes of all the others with it.
            return new(BrokenPage.Describe(_file.Source.Name, LastGood));
        }
    }

    private static string? MetadataOf(RazorCompiledItem? item, string key) =>
        item?.Metadata.OfType<RazorCompiledItemMetadataAttribute>().FirstOrDefault(entry => entry.Key == key)?.Value;

    [GeneratedRegex(@"^\s*@page\b", RegexOptions.Multiline)]
    private static partial Regex PageDirective();

    // A file that cannot be read counts as what it last was.
    private bool IsPage() =>
        PageDirective().IsMatch(_file.Source.Text) || (_file.Failure is not null && LastGood?.Kind == BrokenPage.Kind);

    private RazorCompiledItem Compile(ViewSource source, ViewBuilder builder)
    {
        if (_file.Failure is { } failure)
        {
            throw failure;
        }

        var item = builder.Build(source);
        LastGood = item;
        return item;
    }
}
