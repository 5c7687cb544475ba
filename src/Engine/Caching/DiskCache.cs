using System.Security.Cryptography;
using System.Text;
using ViewEngine.Loading;

namespace ViewEngine.Caching;

/// <summary>
/// Compiled templates for later processes. An image file holds one batch and is named by its own hash; a template's file
/// is named by its <see cref="CacheKey"/> and points into an image. Whatever goes wrong here only costs a compilation.
/// </summary>
internal sealed class DiskCache(string directory, long maximumSize)
{
    private const string ImageExtension = ".ve-image";
    private const string TemplateExtension = ".ve-template";
    private const string TemporaryExtension = ".ve-temporary";
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    // A small file still takes a whole block of the disk.
    private const int BlockSize = 4096;

    private long _writtenSinceTrim = -1;

    /// <returns>The image and the type that hold a template, or null.</returns>
    public Location? Find(string key) =>
        Read(key + TemplateExtension) is { } bytes
        && Encoding.UTF8.GetString(bytes).Split('\n') is [var owner, var image, var typeName, ""]
        && owner == key
        && image.Length == key.Length
        && !image.AsSpan().ContainsAny('/', '\\', '\0')
            ? new(image, typeName)
            : null;

    /// <returns>Null if it is missing or damaged.</returns>
    public AssemblyImage? ReadImage(string name)
    {
        if (Read(name + ImageExtension) is not { } bytes || NameOf(bytes) != name)
        {
            return null;
        }

        int end = sizeof(int) + BitConverter.ToInt32(bytes);
        return new(bytes[sizeof(int)..end], bytes[end..]);
    }

    /// <param name="image">A batch.</param>
    /// <param name="typeNames">The type of each template in it, by key.</param>
    public void Store(AssemblyImage image, IReadOnlyDictionary<string, string> typeNames)
    {
        byte[] bytes = [.. BitConverter.GetBytes(image.Code.Length), .. image.Code, .. image.Symbols];
        string name = NameOf(bytes);
        try
        {
            _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(directory) : Directory.CreateDirectory(directory, OwnerOnly | UnixFileMode.UserExecute);
            if (!IsPrivate())
            {
                return;
            }

            Write(name + ImageExtension, bytes);
            foreach (var (key, typeName) in typeNames)
            {
                Write(key + TemplateExtension, Encoding.UTF8.GetBytes($"{key}\n{name}\n{typeName}\n"));
            }

            TrimIfDue(bytes.Length + ((typeNames.Count + 1L) * BlockSize));
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            // The next process compiles again.
        }
    }

    private static string NameOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static bool IsFileFailure(Exception exception) => exception is IOException or UnauthorizedAccessException;

    private bool IsPrivate() =>
        OperatingSystem.IsWindows() || (File.GetUnixFileMode(directory) & (UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) == 0;

    private byte[]? Read(string fileName)
    {
        try
        {
            var file = new FileInfo(Path.Join(directory, fileName));
            if (!file.Exists || !IsPrivate())
            {
                return null;
            }

            byte[] bytes = File.ReadAllBytes(file.FullName);
            MarkUsed(file);
            return bytes;
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            return null;
        }
    }

    private static void MarkUsed(FileInfo file)
    {
        try
        {
            file.LastWriteTimeUtc = DateTime.UtcNow;
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            // A cache that is read-only, as in a container's image, still serves.
        }
    }

    // Readers see a whole file or none, and two writers of one name write the same thing.
    private void Write(string fileName, byte[] bytes)
    {
        string temporary = Path.Join(directory, Path.GetRandomFileName() + TemporaryExtension);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnerOnly;
        }

        try
        {
            using (var stream = new FileStream(temporary, options))
            {
                stream.Write(bytes);
            }

            File.Move(temporary, Path.Join(directory, fileName), overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    // Listing the folder is slow, so it is done at a process's first write and then after each eighth of the size.
    private void TrimIfDue(long written)
    {
        long slack = maximumSize / 8;
        if (Volatile.Read(ref _writtenSinceTrim) >= 0 && Interlocked.Add(ref _writtenSinceTrim, written) < slack)
        {
            return;
        }

        Volatile.Write(ref _writtenSinceTrim, 0);
        long size = 0;
        var files = new DirectoryInfo(directory).GetFiles("*.ve-*").Where(file => file.Extension is ImageExtension or TemplateExtension or TemporaryExtension);
        foreach (var file in files.OrderByDescending(file => file.LastWriteTimeUtc))
        {
            size += Math.Max(file.Length, BlockSize);
            if (size > maximumSize - slack)
            {
                file.Delete();
            }
        }
    }

    internal sealed record Location(string Image, string TypeName);
}
