using System.Reflection;
using System.Runtime.Loader;

namespace ViewEngine.Loading;

/// <summary>
/// The library behind C#'s <c>dynamic</c> keeps every type that has called it, and so keeps retired templates in
/// memory. Once there are enough of them, later templates get a new copy of it, which is unloaded with all that it
/// keeps.
/// </summary>
internal static class DynamicBinder
{
    public const string AssemblyName = "Microsoft.CSharp";

    // A copy must be compiled to machine code again, which is not worth doing for less.
    private const int RetiredUsersPerCopy = 100;

    private static readonly Lock Lock = new();
    private static Assembly? _copy;
    private static int _retiredUsers;

    /// <summary>The copy for a template that is loaded now, or null for the program's own.</summary>
    public static Assembly? Current
    {
        get
        {
            lock (Lock)
            {
                if (_retiredUsers >= RetiredUsersPerCopy
                    && Assembly.Load(AssemblyName).Location is { Length: > 0 } path)
                {
                    var context = new AssemblyLoadContext("ViewEngine binder", isCollectible: true);
                    _copy = context.LoadFromAssemblyPath(path);
                    _retiredUsers = 0;

                    // This only allows it: the copy stays for as long as this class or a template refers to it.
                    context.Unload();
                }

                return _copy;
            }
        }
    }

    public static void NoteRetiredUser()
    {
        lock (Lock)
        {
            _retiredUsers++;
        }
    }
}
