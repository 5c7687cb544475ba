using System.Runtime.Versioning;

namespace ViewEngine.Caching;

/// <summary>Tells whether only one user, and root, can decide what a path leads to.</summary>
/// <param name="user">The user.</param>
/// <param name="group">The user's group.</param>
/// <param name="statusOf">Reads a path's status, without following a link at its end.</param>
[UnsupportedOSPlatform("windows")]
internal sealed class UnixPrivacy(uint user, uint group, Func<string, UnixFileStatus?> statusOf)
{
    private const uint Root = 0;
    private const int MostLinks = 40;

    public static UnixPrivacy OfProcess() =>
        new(UnixFileStatus.CurrentUser, UnixFileStatus.CurrentGroup, UnixFileStatus.Of);

    /// <summary>Whether it is a plain file, in a folder that is known to be private.</summary>
    public bool IsPrivateFile(string path) =>
        statusOf(path) is { IsFile: true } file && IsTrusted(file) && !OthersCanWrite(file);

    /// <summary>
    /// Follows a full path as the system does. Whoever controls a folder or link on the way could swap what lies
    /// beyond it.
    /// </summary>
    public bool IsPrivateFolder(string path)
    {
        var remaining = new Stack<string>(Enumerable.Reverse(path.Split('/')));
        string reached = "/";
        int links = 0;
        while (remaining.TryPop(out string? name))
        {
            string next = Path.GetFullPath(Path.Join(reached, name));
            if (statusOf(next) is not { } status || !IsTrusted(status))
            {
                return false;
            }

            if (status.IsLink && links < MostLinks && new FileInfo(next).LinkTarget is { } target)
            {
                links++;
                reached = target.StartsWith('/') ? "/" : reached;
                Array.ForEach([.. Enumerable.Reverse(target.Split('/'))], remaining.Push);
            }
            else if (status.IsFolder && (!OthersCanWrite(status) || status.Has(UnixFileMode.StickyBit)))
            {
                // In a sticky folder such as /tmp, others can add entries but cannot replace one of the user's.
                reached = next;
            }
            else
            {
                return false;
            }
        }

        return statusOf(reached) is { } folder && !OthersCanWrite(folder);
    }

    private bool IsTrusted(UnixFileStatus status) => status.Owner == user || status.Owner == Root;

    // Many systems give each user a group of the same number with no other member, and let it write by default.
    private bool OthersCanWrite(UnixFileStatus status) =>
        status.Has(UnixFileMode.OtherWrite)
        || (status.Has(UnixFileMode.GroupWrite) && !(status.Group == group && group == user && user != Root));
}
