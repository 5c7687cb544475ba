using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace ViewEngine.Caching;

/// <summary>Tells whether only the process's user, and the system's administrators, can change a file.</summary>
/// <remarks>
/// The folders above are not looked at, since everyone may change those on a second drive. A file is judged once it is
/// open instead, and no user can make one that another owns.
/// </remarks>
[SupportedOSPlatform("windows")]
internal static class WindowsPrivacy
{
    private const FileSystemRights GenericAllOrWrite = (FileSystemRights)0x5000_0000;

    private const FileSystemRights Changing = FileSystemRights.WriteData
        | FileSystemRights.AppendData
        | FileSystemRights.ChangePermissions
        | FileSystemRights.TakeOwnership
        | GenericAllOrWrite;

    private static readonly SecurityIdentifier User = FindUser();

    /// <summary>Makes a folder that does not inherit what others may do in its parent.</summary>
    public static void CreateFolder(string path)
    {
        var security = new DirectorySecurity();
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        security.AddAccessRule(new(
            User,
            FileSystemRights.FullControl,
            InheritanceFlags.ContainerInherit | InheritanceFlags.ObjectInherit,
            PropagationFlags.None,
            AccessControlType.Allow));
        new DirectoryInfo(path).Create(security);
    }

    public static bool IsPrivateFolder(string path) =>
        Directory.Exists(path) && IsPrivate(new DirectoryInfo(path).GetAccessControl());

    public static bool IsPrivateFile(FileStream file) => IsPrivate(file.GetAccessControl());

    private static SecurityIdentifier FindUser()
    {
        using var identity = WindowsIdentity.GetCurrent();
        return identity.User!;
    }

    private static bool IsPrivate(FileSystemSecurity security) =>
        IsTrusted(security.GetOwner(typeof(SecurityIdentifier)))
        && security.GetAccessRules(includeExplicit: true, includeInherited: true, typeof(SecurityIdentifier))
            .Cast<FileSystemAccessRule>()
            .Where(rule => rule.AccessControlType == AccessControlType.Allow && (rule.FileSystemRights & Changing) != 0)
            .All(rule => IsTrusted(rule.IdentityReference));

    private static bool IsTrusted(IdentityReference? identity) =>
        identity is SecurityIdentifier account
        && (account == User
            || account.IsWellKnown(WellKnownSidType.LocalSystemSid)
            || account.IsWellKnown(WellKnownSidType.BuiltinAdministratorsSid)
            || account.IsWellKnown(WellKnownSidType.CreatorOwnerSid));
}
