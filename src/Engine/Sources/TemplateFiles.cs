using System.Collections.Concurrent;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.FileProviders.Physical;
using Microsoft.Extensions.Primitives;
using ViewEngine.Compiler;
using ViewEngine.Shared;

namespace ViewEngine.Sources;

/// <summary>The templates below the root, as text. A file is read again only when it may have changed.</summary>
internal sealed class TemplateFiles : IDisposable
{
    // Links can make folders endless.
    private const int DeepestFolder = 32;

    private readonly ConcurrentDictionary<string, Snapshot> _snapshots = new();
    private readonly ConcurrentDictionary<string, string> _firstUnlistedNames = new();
    private readonly ListedNames _names;
    private readonly IFileProvider _provider;
    private readonly PhysicalFileProvider? _ownProvider;
    private readonly TextFileReader _reader;
    private readonly string _shownRoot;
    private readonly bool _reload;

    public TemplateFiles(TemplateEngineOptions options)
    {
        _shownRoot = options.Root ?? "";
        if (options.FileProvider is null)
        {
            _shownRoot = FindRoot(_shownRoot);
            _ownProvider = new(Path.GetFullPath(_shownRoot is "" ? "." : _shownRoot), ExclusionFilters.None);
        }

        _provider = options.FileProvider ?? _ownProvider!;
        _names = new(_provider);
        _reader = new(options.Limits.TemplateSize, nameof(TemplateLimits.TemplateSize), options.FallbackEncoding);
        _reload = options.Reload;
    }

    /// <summary>Is given the path of each file before it is looked for, whether or not it exists.</summary>
    public Action<string>? Observer { get; set; }

    /// <summary>The path that messages show for a full name.</summary>
    public string PathOf(string name) => Path.Join(_shownRoot, name[1..].Replace('/', Path.DirectorySeparatorChar));

    /// <summary>
    /// Reads the template that <paramref name="name"/> means in the template <paramref name="caller"/>.
    /// </summary>
    /// <exception cref="RenderException">There is none.</exception>
    public TemplateSource Find(string name, string caller)
    {
        var candidates = TemplateNames.Candidates(name, caller);
        foreach (string candidate in candidates)
        {
            if (Read(candidate) is { } source)
            {
                return source;
            }
        }

        throw NotFound(name, candidates);
    }

    /// <summary>
    /// Reads a template by its full name, or gives null if there is none. All the names of one file give one source.
    /// </summary>
    /// <exception cref="TemplateException">It cannot be read or decoded, or is too large.</exception>
    public TemplateSource? Read(string name)
    {
        Observer?.Invoke(PathOf(name));
        if (_snapshots.TryGetValue(name, out var known) && !_reload)
        {
            return known.Source;
        }

        var file = _provider.GetFileInfo(name);
        if (!file.Exists || file.IsDirectory)
        {
            _snapshots.TryRemove(name, out _);
            return Scaffolds.ViewLookup.BuiltInScaffold(name);
        }

        if (known is null && UsualNameOf(name, file) is var usualName && usualName != name)
        {
            return Read(usualName);
        }

        var stamp = FileStamp.Of(file);
        if (known is { IsSettled: true, Token: null or { HasChanged: false } } && known.Stamp == stamp)
        {
            return known.Source;
        }

        // Files on disk need no watcher, which would report late and use up a scarce handle.
        var token = _reload && file.PhysicalPath is null ? _provider.Watch(name) : null;
        bool isSettled = !stamp.IsRecent;
        string text = ReadText(name, file);
        var source = text == known?.Source.Text ? known.Source : new(name, PathOf(name), text);
        _snapshots[name] = new(source, stamp, isSettled, token);
        return source;
    }

    /// <summary>The <c>_ViewImports</c> that apply to a full name, root first.</summary>
    public List<TemplateSource> ReadImports(string name) => ReadAbove(name, TemplateNames.Imports);

    /// <summary>The <c>_ViewStart</c> files that apply to a full name, root first.</summary>
    public List<TemplateSource> ReadViewStarts(string name) => ReadAbove(name, TemplateNames.ViewStart);

    /// <summary>
    /// The full names of the templates in and below a folder, in order, without imports and hidden files.
    /// </summary>
    /// <param name="folder">A path from the root that starts and ends with a slash.</param>
    public IEnumerable<string> List(string folder) =>
        _provider.GetDirectoryContents(folder)
            .Where(entry => !entry.Name.StartsWith('.'))
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .SelectMany(entry => ListEntry(folder, entry));

    public void Dispose()
    {
        _snapshots.Clear();
        _ownProvider?.Dispose();
    }

    private static bool HasTemplateExtension(IFileInfo entry) =>
        entry.Name.EndsWith(TemplateNames.Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it is a link to a folder that contains it.</summary>
    private static bool LinksUpwards(IFileInfo folder)
    {
        if (folder.PhysicalPath is not { } path
            || Directory.ResolveLinkTarget(path, returnFinalTarget: true) is not { } target)
        {
            return false;
        }

        string prefix = Path.TrimEndingDirectorySeparator(target.FullName) + Path.DirectorySeparatorChar;
        return path.StartsWith(prefix, StringComparison.Ordinal);
    }

    // A service starts in a directory that is not its own.
    private static string FindRoot(string root)
    {
        if (root is "" || Directory.Exists(root))
        {
            return root;
        }

        string besideProgram = Path.Combine(AppContext.BaseDirectory, root);
        if (Directory.Exists(besideProgram))
        {
            return besideProgram;
        }

        string[] searched = [Path.GetFullPath(root), besideProgram];
        throw new DirectoryNotFoundException(
            $"The template folder '{root}' does not exist. Searched: {string.Join(", ", searched.Distinct())}. "
            + "If it is part of the project, copy it to the output directory.");
    }

    // Output must not depend on the system that the repository was checked out on.
    private string ReadText(string name, IFileInfo file) => _reader.Read(file.CreateReadStream, PathOf(name))
        .Replace("\r\n", "\n", StringComparison.Ordinal)
        .Replace('\r', '\n');

    /// <summary>The one name that a file goes by: as it is listed, or else as it was first asked for.</summary>
    private string UsualNameOf(string name, IFileInfo file)
    {
        string usual = _names.Find(name) ?? _firstUnlistedNames.GetOrAdd(ListedNames.Fold(name), name);

        // A provider that heeds case may have two files there.
        return usual != name && Read(usual)?.Text == ReadText(name, file) ? usual : name;
    }

    private IEnumerable<string> ListEntry(string folder, IFileInfo entry)
    {
        if (entry.IsDirectory)
        {
            return folder.Count('/') < DeepestFolder && !LinksUpwards(entry) ? List($"{folder}{entry.Name}/") : [];
        }

        return entry.Name != TemplateNames.Imports && HasTemplateExtension(entry) ? [folder + entry.Name] : [];
    }

    private List<TemplateSource> ReadAbove(string name, string fileName)
    {
        List<TemplateSource> sources = [];
        foreach (string candidate in TemplateNames.Above(name, fileName))
        {
            if (Read(candidate) is { } source)
            {
                sources.Add(source);
            }
        }

        return sources;
    }

    private RenderException NotFound(string name, List<string> candidates)
    {
        var neighbours = candidates
            .SelectMany(candidate => _provider.GetDirectoryContents(candidate[..(candidate.LastIndexOf('/') + 1)]))
            .Where(HasTemplateExtension)
            .Select(entry => Path.GetFileNameWithoutExtension(entry.Name));
        return new(
            DiagnosticCodes.TemplateNotFound,
            $"The template '{name}' was not found. Searched: {string.Join(", ", candidates.Select(PathOf))}."
            + Spelling.Suggest(Path.GetFileNameWithoutExtension(candidates[0]), neighbours));
    }

    /// <summary>A file as it was last read.</summary>
    /// <param name="Source">Its text.</param>
    /// <param name="Stamp">Its size and time.</param>
    /// <param name="IsSettled">Whether the stamp was old enough that any later edit changes it.</param>
    /// <param name="Token">Reports edits of a file that is not on disk.</param>
    private sealed record Snapshot(TemplateSource Source, FileStamp Stamp, bool IsSettled, IChangeToken? Token);
}
