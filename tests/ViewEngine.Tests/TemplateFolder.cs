using System.Globalization;
using ViewEngine.Compiler;
using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests;

/// <summary>Templates in a temporary folder, compiled as one batch, with an engine that keeps what it blocks. It serves one render at a time.</summary>
internal sealed class TemplateFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("viewengine-");
    private readonly TemplateEngine _engine;
    private readonly List<TemplateDiagnostic> _blocked = [];

    private TemplateFolder(BlockedValueAction action, Sizes sizes)
    {
        var options = new TemplateEngineOptions
        {
            Root = _folder.FullName,
            Reload = false,
            Sizes = sizes,
            Culture = new CultureInfo(EscapingCases.Culture),
            UrlAttributes = [EscapingCases.AddedAttributes.Url],
            ScriptAttributes = [EscapingCases.AddedAttributes.Script],
            Escaping = new() { BlockedValues = action, OnBlocked = _blocked.Add },
        };
        EscapingCases.AllowedHosts.ToList().ForEach(options.Escaping.AllowedHosts.Add);
        _engine = new(options);
    }

    public static async Task<TemplateFolder> CompileAsync<TModel>(
        IEnumerable<(string Name, string Source)> templates, BlockedValueAction action = BlockedValueAction.Replace, Sizes sizes = null)
    {
        var folder = new TemplateFolder(action, sizes ?? new());
        string imports = typeof(TModel) == typeof(object) ? "@using ViewEngine" : $"@using ViewEngine\n@model {typeof(TModel).FullName}";
        foreach (var (name, source) in templates.Append(("_ViewImports", imports)))
        {
            await File.WriteAllTextAsync(Path.Combine(folder._folder.FullName, $"{name}.cshtml"), source);
        }

        await folder._engine.PrecompileAsync();
        return folder;
    }

    /// <exception cref="TemplateException">The template was refused, or failed.</exception>
    public async Task<(string Html, TemplateDiagnostic[] Blocked)> RenderAsync(string name, object model)
    {
        _blocked.Clear();
        return (await _engine.RenderAsync(name, model), [.. _blocked]);
    }

    public void Dispose()
    {
        _engine.Dispose();
        _folder.Delete(recursive: true);
    }
}
