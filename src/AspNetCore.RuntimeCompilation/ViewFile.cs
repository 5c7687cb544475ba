using Microsoft.Extensions.FileProviders;
using ViewEngine.Compiler;
using ViewEngine.Sources;

namespace ViewEngine.AspNetCore.RuntimeCompilation;

/// <summary>A view as it is on disk.</summary>
/// <param name="Source">The view.</param>
/// <param name="Imports">Its imports, from the root down.</param>
/// <param name="Failure">Why it or one of its imports could not be read.</param>
internal sealed record ViewFile(
    TemplateSource Source,
    IReadOnlyList<TemplateSource> Imports,
    TemplateException? Failure)
{
    // A symbolic link can make a cycle.
    private const int DeepestFolder = 32;

    private static readonly TextFileReader Reader = new(int.MaxValue / 2, limitName: "size", fallback: null);

    public static List<ViewFile> ReadAll(IFileProvider files)
    {
        var all = Find(files, TemplateNames.Root).ToDictionary(file => file.Source.Name);
        return [.. all.Values.Select(file => WithImports(file, all))];
    }

    private static ViewFile WithImports(ViewFile file, Dictionary<string, ViewFile> all)
    {
        var imports = TemplateNames.Above(file.Source.Name, TemplateNames.Imports)
            .Select(all.GetValueOrDefault)
            .OfType<ViewFile>()
            .ToList();
        var failure = file.Failure ?? imports.Find(import => import.Failure is not null)?.Failure;
        return new(file.Source, imports.ConvertAll(import => import.Source), failure);
    }

    private static IEnumerable<ViewFile> Find(IFileProvider files, string folder) =>
        files.GetDirectoryContents(folder).SelectMany(entry => FindIn(files, folder, entry));

    private static IEnumerable<ViewFile> FindIn(IFileProvider files, string folder, IFileInfo entry)
    {
        if (entry.IsDirectory)
        {
            return IsSearched(folder, entry.Name) ? Find(files, $"{folder}{entry.Name}/") : [];
        }

        bool isView = entry.Name.EndsWith(TemplateNames.Extension, StringComparison.OrdinalIgnoreCase);
        return isView ? [Read(entry, folder + entry.Name)] : [];
    }

    private static bool IsSearched(string parent, string folderName) => folderName switch
    {
        "node_modules" => false,
        "bin" or "obj" or "wwwroot" when parent == TemplateNames.Root => false,
        _ => parent.Count('/') < DeepestFolder,
    };

    private static ViewFile Read(IFileInfo file, string name)
    {
        string path = file.PhysicalPath ?? name;
        try
        {
            return new(new(name, path, Reader.Read(file.CreateReadStream, path)), Imports: [], Failure: null);
        }
        catch (TemplateException failure)
        {
            return new(new(name, path, ""), Imports: [], failure);
        }
    }
}
