using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using Microsoft.Extensions.FileProviders;

namespace ViewEngine.Sources;

/// <summary>
/// Gives a file one name, however it was asked for. A disk that ignores case has thousands of spellings for
/// <c>/Orders/Index.cshtml</c>, a URL may choose any, and each would be compiled and kept.
/// </summary>
internal sealed class ListedNames(IFileProvider provider)
{
    private const UnicodeCategory Hidden = UnicodeCategory.Format;

    private readonly ConcurrentDictionary<string, Listing> _listings = new();

    /// <summary>What is left of a name without the differences that some disk ignores.</summary>
    public static string Fold(string name)
    {
        // Windows drops the dots and spaces that end a name. macOS does not tell 'ä' from 'a' with an accent, and some
        // disks skip characters that are not shown.
        string trimmed = string.Join('/', name.Split('/').Select(part => part.TrimEnd('.', ' ')));
        var shown = trimmed.EnumerateRunes().Where(rune => Rune.GetUnicodeCategory(rune) is not Hidden);
        return string.Concat(shown).Replace('\uFFFE', '\uFFFD').Normalize(NormalizationForm.FormKC).ToUpperInvariant();
    }

    /// <param name="name">The full name of a file that exists.</param>
    /// <returns>The name as its folders list it, without loops through links. Null if one does not list it.</returns>
    public string? Find(string name)
    {
        List<(string Folder, string? Target)> way = [(TemplateNames.Root, RootOnDisk())];
        string[] parts = name.Split('/', StringSplitOptions.RemoveEmptyEntries);
        foreach (string part in parts[..^1])
        {
            var (parent, parentTarget) = way[^1];
            if (FindIn(parent, part) is not { } entry)
            {
                return null;
            }

            string? target = TargetOf(entry, parentTarget);
            int earlier = target is null ? -1 : way.FindIndex(step => step.Target == target);
            way = earlier < 0 ? [.. way, ($"{parent}{entry.Name}/", target)] : way[..(earlier + 1)];
        }

        return FindIn(way[^1].Folder, parts[^1]) is { } file ? way[^1].Folder + file.Name : null;
    }

    /// <summary>The path that a folder really has, or null if it is not on a disk.</summary>
    private static string? TargetOf(Entry folder, string? parentTarget)
    {
        if (folder.PhysicalPath is not { } path || !Directory.Exists(path))
        {
            return null;
        }

        return Directory.ResolveLinkTarget(path, returnFinalTarget: true) is { } target
            ? Path.TrimEndingDirectorySeparator(target.FullName)
            : Path.Join(parentTarget ?? Path.GetDirectoryName(path), folder.Name);
    }

    private string? RootOnDisk() =>
        provider is PhysicalFileProvider disk ? Path.TrimEndingDirectorySeparator(disk.Root) : null;

    private Entry? FindIn(string folder, string name)
    {
        if (_listings.TryGetValue(folder, out var known) && known.ByName.TryGetValue(name, out var listed))
        {
            return listed;
        }

        // It may be new, and on a disk that heeds case it is then another file than one that is spelt alike.
        var listing = List(folder);
        _listings[folder] = listing;
        string folded = Fold(name);
        return listing.ByName.GetValueOrDefault(name)
            ?? listing.ByName.Values.FirstOrDefault(entry => Fold(entry.Name) == folded);
    }

    private Listing List(string folder)
    {
        try
        {
            var entries = provider.GetDirectoryContents(folder).DistinctBy(file => file.Name);
            return new(entries.ToDictionary(file => file.Name, file => new Entry(file.Name, file.PhysicalPath)));
        }
        catch (Exception exception) when (exception
            is IOException or UnauthorizedAccessException or NotSupportedException or NotImplementedException)
        {
            // A provider need not be able to list, and a folder may only let its files be opened.
            return new([]);
        }
    }

    private sealed record Entry(string Name, string? PhysicalPath);

    private sealed record Listing(Dictionary<string, Entry> ByName);
}
