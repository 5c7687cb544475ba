using System.Security.Cryptography;
using System.Text;
using ViewEngine.Loading;

namespace ViewEngine.Caching;

/// <summary>
/// Compiled templates for later processes. Whatever goes wrong here only costs a compilation.
/// <code>
/// HASH.ve-image     one batch, named by its own hash: the length of the code, the code, the symbols
/// KEY.ve-template   one template, named by its cache key: a line each for the key, the image and the type's name
/// </code>
/// </summary>
internal sealed class DiskCache(string directory, long maximumSize)
{
    private const string ImageExtension = ".ve-image";
    private const string TemplateExtension = ".ve-template";
    private const string TemporaryExtension = ".ve-temporary";
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    // A small file still takes a whole cluster of the disk.
    private const int ClusterSize = 4096;

    private const long NeverTrimmed = -1;

    private long _writtenSinceTrim = NeverTrimmed;

    /// <returns>Where the template with this <see cref="CacheKey"/> is stored, or null.</returns>
    public StoredTemplate? Find(string key)
    {
        if (Read(key + TemplateExtension) is not { } bytes
            || Encoding.UTF8.GetString(bytes).Split('\n') is not [var storedKey, var image, var typeName, ""])
        {
            return null;
        }

        // The image's name becomes part of a path, so it must look like a hash.
        bool isImageName = image.Length == key.Length && !image.AsSpan().ContainsAny('/', '\\', '\0');
        return storedKey == key && isImageName ? new(image, typeName) : null;
    }

    /// <returns>Null if it is missing or damaged.</returns>
    public AssemblyImage? ReadImage(string name)
    {
        if (Read(name + ImageExtension) is not { } bytes || NameOf(bytes) != name)
        {
            return null;
        }

        int codeEnd = sizeof(int) + BitConverter.ToInt32(bytes);
        return new(Code: bytes[sizeof(int)..codeEnd], Symbols: bytes[codeEnd..]);
    }

    /// <param name="image">A batch.</param>
    /// <param name="typeNames">The type of each template in it, by key.</param>
    public void Store(AssemblyImage image, IReadOnlyDictionary<string, string> typeNames)
    {
        byte[] bytes = [.. BitConverter.GetBytes(image.Code.Length), .. image.Code, .. image.Symbols];
        string name = NameOf(bytes);
        try
        {
            CreateFolder();
            if (!IsPrivate())
            {
                return;
            }

            Write(name + ImageExtension, bytes);
            foreach (var (key, typeName) in typeNames)
            {
                Write(key + TemplateExtension, Encoding.UTF8.GetBytes($"{key}\n{name}\n{typeName}\n"));
            }

            TrimIfDue(bytes.Length + ((typeNames.Count + 1L) * ClusterSize));
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            // The next process compiles again.
        }
    }

    private static string NameOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    // Where the system cannot tell a file's owner, nothing is trusted.
    private static bool IsFileFailure(Exception exception) => exception
        is IOException or UnauthorizedAccessException or InvalidOperationException or NotSupportedException
        or DllNotFoundException or EntryPointNotFoundException;

    private static byte[]? ReadIfPrivate(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            return UnixPrivacy.OfProcess().IsPrivateFile(path) ? File.ReadAllBytes(path) : null;
        }

        using var file = File.OpenRead(path);
        if (!WindowsPrivacy.IsPrivateFile(file))
        {
            return null;
        }

        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    }

    private void CreateFolder()
    {
        if (OperatingSystem.IsWindows())
        {
            WindowsPrivacy.CreateFolder(directory);
        }
        else
        {
            Directory.CreateDirectory(directory, OwnerOnly | UnixFileMode.UserExecute);
        }
    }

    // The files are code that will be run, so no other user may be able to put one there.
    private bool IsPrivate() => OperatingSystem.IsWindows()
        ? WindowsPrivacy.IsPrivateFolder(directory)
        : UnixPrivacy.OfProcess().IsPrivateFolder(directory);

    private byte[]? Read(string fileName)
    {
        try
        {
            var file = new FileInfo(Path.Join(directory, fileName));
            if (!file.Exists || !IsPrivate() || ReadIfPrivate(file.FullName) is not { } bytes)
            {
                return null;
            }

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
        if (Volatile.Read(ref _writtenSinceTrim) != NeverTrimmed)
        {
            long writtenSinceTrim = Interlocked.Add(ref _writtenSinceTrim, written);
            if (writtenSinceTrim < slack)
            {
                return;
            }
        }

        Volatile.Write(ref _writtenSinceTrim, 0);
        DeleteLeastRecentlyUsed(sizeToKeep: maximumSize - slack);
    }

    private void DeleteLeastRecentlyUsed(long sizeToKeep)
    {
        long size = 0;
        var files = new DirectoryInfo(directory)
            .GetFiles("*.ve-*")
            .Where(file => file.Extension is ImageExtension or TemplateExtension or TemporaryExtension);
        foreach (var file in files.OrderByDescending(file => file.LastWriteTimeUtc))
        {
            size += Math.Max(file.Length, ClusterSize);
            if (size > sizeToKeep)
            {
                file.Delete();
            }
        }
    }

    internal sealed record StoredTemplate(string Image, string TypeName);
}
