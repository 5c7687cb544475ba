using Microsoft.Extensions.FileProviders;

namespace ViewEngine.Sources;

/// <summary>
/// What tells that a file has changed, without reading it. The default value is that of a missing file.
/// </summary>
internal readonly record struct FileStamp(long Length, DateTime Modified)
{
    // The coarsest clock of a file system in use, FAT's.
    private static readonly TimeSpan ClockTick = TimeSpan.FromSeconds(2);

    /// <summary>Whether another edit could still get the same stamp.</summary>
    public bool IsRecent => (DateTime.UtcNow - Modified).Duration() < ClockTick;

    public static FileStamp Of(IFileInfo file) =>
        file.PhysicalPath is { } path ? Of(path) : new(file.Length, file.LastModified.UtcDateTime);

    public static FileStamp Of(string path)
    {
        try
        {
            // A link keeps its own stamp when its target is edited or swapped, as in a mounted Kubernetes volume.
            var file = new FileInfo(path);
            bool isLink = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint);
            if (isLink && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo target)
            {
                file = target;
            }

            return file.Exists ? new(file.Length, file.LastWriteTimeUtc) : default;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }
}
