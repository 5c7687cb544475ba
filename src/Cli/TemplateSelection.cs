using ViewEngine.Shared;
using ViewEngine.Sources;

namespace ViewEngine.Cli;

/// <summary>The file or folder that a command was given, as a name below a root.</summary>
/// <param name="Root">The root as the user wrote it, so that messages show paths the same way.</param>
/// <param name="Name">A template's full name, or a folder's path from the root with a slash at each end.</param>
internal sealed record TemplateSelection(string Root, string Name)
{
    public bool IsFolder => Name.EndsWith('/');

    /// <param name="path">The file or folder.</param>
    /// <param name="root">
    /// The value of <c>--root</c>; without it, the root is the folder given or the file's own.
    /// </param>
    public static TemplateSelection Of(string path, string? root)
    {
        if (path is "")
        {
            throw new UsageException("The template's path is empty.");
        }

        if (root is not null && !Directory.Exists(root))
        {
            throw new UsageException($"The root '{root}' is not a folder.");
        }

        bool isFolder = Directory.Exists(path);
        bool hasExtension = path.EndsWith(TemplateNames.Extension, StringComparison.OrdinalIgnoreCase);
        if (!isFolder && File.Exists(path) && !hasExtension)
        {
            throw new UsageException(
                $"'{path}' is not a template: its name does not end in {TemplateNames.Extension}.");
        }

        root ??= isFolder ? path : Path.GetDirectoryName(path) ?? "";
        if (root is not "" && !Directory.Exists(root))
        {
            throw new TemplateException(new TemplateDiagnostic(
                DiagnosticCodes.TemplateNotFound,
                $"The template was not found: there is no folder '{root}'.",
                path));
        }

        string relative = Path.GetRelativePath(root is "" ? "." : root, path)
            .Replace(Path.DirectorySeparatorChar, '/')
            .TrimEnd('/');
        if (relative.Split('/')[0] == ".." || Path.IsPathRooted(relative))
        {
            throw new UsageException($"'{path}' is not inside the root '{root}'.");
        }

        if (relative == ".")
        {
            return new(root, TemplateNames.Root);
        }

        return new(root, isFolder ? $"/{relative}/" : $"/{relative}");
    }

    /// <summary>The full name of the file, or of each template in the folder, with layouts and partials.</summary>
    public List<string> List(TemplateEngine engine) => IsFolder ? [.. engine.Host.Files.List(Name)] : [Name];
}
