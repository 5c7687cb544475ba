using Microsoft.Extensions.FileProviders;
using ViewEngine.Compiler;
using ViewEngine.Sources;

namespace ViewEngine.AspNetCore.RuntimeCompilation;

/// <summary>A view as it is on disk.</summary>
/// <param name="Source">The view.</param>
/// <param name="Imports">Its imports, from the root down.</param>
/// <param name="Failure">Why it or one of its imports could not be read.</param>
internal sealed record ViewFile(TemplateSource Source, IReadOnlyList<TemplateSource> Imports, TemplateException? Failure)
{
    private static readonly TextFileReader Reader = new(int.MaxValue / 2, "size", fallback: null);

    public static List<ViewFile> ReadAll(IFileProvider files)
    {
        var all = Find(files, "/").ToDictionary(file => file.Source.Name);
        return [.. all.Values.Select(file =>
        {
            List<ViewFile> imports = [.. TemplateNames.Above(file.Source.Name, TemplateNames.Imports).Select(all.GetValueOrDefault).OfType<ViewFile>()];
            return new ViewFile(file.Source, imports.ConvertAll(import => import.Source), file.Failure ?? imports.Find(import => import.Failure is not null)?.Failure);
        })];
    }

    private static IEnumerable<ViewFile> Find(IFileProvider files, string folder) => files.GetDirectoryContents(folder).SelectMany(entry => entry switch
    {
        { IsDirectory: true, Name: "node_modules" } => [],
        { IsDirectory: true, Name: "bin" or "obj" or "wwwroot" } when folder == "/" => [],

        // A symbolic link can make a cycle.
        { IsDirectory: true } => folder.Count('/') < 32 ? Find(files, $"{folder}{entry.Name}/") : [],
        _ => entry.Name.EndsWith(TemplateNames.Extension, StringComparison.OrdinalIgnoreCase) ? [Read(entry, folder + entry.Name)] : [],
    });

    private static ViewFile Read(IFileInfo file, string name)
    {
        string path = file.PhysicalPath ?? name;
        try
        {
            return new(new(name, path, Reader.Read(file.CreateReadStream, path)), [], null);
        }
        catch (TemplateException failure)
        {
            return new(new(name, path, ""), [], failure);
        }
    }
}
