using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace ViewEngine.Caching;

/// <summary>The owner and mode of a file, or of a link itself.</summary>
/// <remarks>
/// .NET has no public way to ask for an owner. Its own native library has one, whose record is laid out alike on every
/// system, as that of <c>stat</c> is not.
/// </remarks>
[UnsupportedOSPlatform("windows")]
internal readonly partial record struct UnixFileStatus(int Mode, uint Owner, uint Group)
{
    private const string Library = "libSystem.Native";
    private const int TypeMask = 0xF000;

    // Twice the record's present size. It starts with flags, the mode, the owner and the group.
    private const int RecordLength = 64;

    public static uint CurrentUser => GetUser();

    public static uint CurrentGroup => GetGroup();

    public bool IsFolder => (Mode & TypeMask) == 0x4000;

    public bool IsFile => (Mode & TypeMask) == 0x8000;

    public bool IsLink => (Mode & TypeMask) == 0xA000;

    public bool Has(UnixFileMode flag) => ((UnixFileMode)Mode & flag) != 0;

    /// <returns>Null if there is no such file, or it cannot be reached.</returns>
    public static UnixFileStatus? Of(string path)
    {
        Span<uint> fields = stackalloc uint[RecordLength];
        return ReadStatus(path, fields) == 0 ? new((int)fields[1], fields[2], fields[3]) : null;
    }

    [LibraryImport(Library, EntryPoint = "SystemNative_LStat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int ReadStatus(string path, Span<uint> fields);

    [LibraryImport(Library, EntryPoint = "SystemNative_GetEUid")]
    private static partial uint GetUser();

    [LibraryImport(Library, EntryPoint = "SystemNative_GetEGid")]
    private static partial uint GetGroup();
}
