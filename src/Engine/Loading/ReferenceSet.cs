using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace ViewEngine.Loading;

/// <summary>The assemblies that templates can use, found without any help from the program's project file.</summary>
internal sealed class ReferenceSet
{
    private const int HeaderSize = 512;

    private static readonly string FrameworkDirectory = RuntimeEnvironment.GetRuntimeDirectory();
    private static readonly Dictionary<string, string> ProgramFiles = ListProgramFiles();
    private static readonly Lazy<string> ProgramDescription = new(DescribeProgram);

    /// <param name="chosen">The assemblies that the options name, which win over others of the same name.</param>
    public ReferenceSet(IEnumerable<Assembly> chosen)
    {
        // What the host did not list: plug-ins, and the engine itself when it is part of one.
        var engineContext = AssemblyLoadContext.GetLoadContext(typeof(Template).Assembly);
        foreach (var assembly in AppDomain.CurrentDomain.GetAssemblies())
        {
            if (assembly.IsDynamic || AssemblyLoadContext.GetLoadContext(assembly) is not { } context)
            {
                continue;
            }

            if (context.IsCollectible && context != engineContext)
            {
                continue;
            }

            string name = NameOf(assembly);
            bool isBundled = context == AssemblyLoadContext.Default && assembly.Location is "";
            if (isBundled || IsTooling(name))
            {
                continue;
            }

            // An engine that is part of a plug-in prefers that plug-in's assemblies to the program's.
            bool isInOwnPlugIn = context == engineContext && engineContext != AssemblyLoadContext.Default;
            bool isKnown = ProgramFiles.ContainsKey(name) || Loaded.ContainsKey(name);
            if (isInOwnPlugIn || !isKnown)
            {
                Loaded[name] = assembly;
            }
        }

        foreach (var assembly in chosen)
        {
            Loaded[NameOf(assembly)] = assembly;
        }
    }

    /// <summary>Whether the program is a single file, whose assemblies have no paths.</summary>
    public static bool IsBundle => typeof(ReferenceSet).Assembly.Location is "";

    /// <summary>
    /// Whether the framework has lost what the program did not use. The trimmer always removes its facades.
    /// </summary>
    public static bool IsTrimmed => Type.GetType($"{typeof(object).FullName}, netstandard") is null;

    /// <summary>The path of each assembly that the program was started with, by name.</summary>
    public static IReadOnlyDictionary<string, string> Files => ProgramFiles;

    /// <summary>The assemblies that are used as they are in memory, by name.</summary>
    public Dictionary<string, Assembly> Loaded { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it only serves to compile, so that no template has a use for it.</summary>
    public static bool IsTooling(string name) =>
        name is "ViewEngine.Compiler" or "Microsoft.AspNetCore.Razor.Language"
        || name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal)
        || name.EndsWith(".resources", StringComparison.Ordinal);

    public static string NameOf(Assembly assembly) => assembly.FullName![..assembly.FullName!.IndexOf(',')];

    /// <summary>Adds lines that change whenever one of the assemblies does.</summary>
    public void Describe(List<string> lines)
    {
        lines.Add(ProgramDescription.Value);
        List<string> loaded = [];
        foreach (var assembly in Loaded.Values)
        {
            loaded.Add(assembly.ManifestModule.ModuleVersionId.ToString());
        }

        loaded.Sort(StringComparer.Ordinal);
        lines.AddRange(loaded);
    }

    private static Dictionary<string, string> ListProgramFiles()
    {
        Dictionary<string, string> files = new(StringComparer.OrdinalIgnoreCase);
        string paths = AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "";
        foreach (string path in paths.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries))
        {
            files.TryAdd(Path.GetFileNameWithoutExtension(path), path);
        }

        return files;
    }

    private static string DescribeProgram()
    {
        List<string> lines = [];
        bool hasSharedFramework = FrameworkDirectory != AppContext.BaseDirectory;
        foreach (string path in ProgramFiles.Values)
        {
            // A shared framework's path contains its version.
            bool isShared = hasSharedFramework && path.StartsWith(FrameworkDirectory, StringComparison.Ordinal);
            lines.Add(isShared ? path : DescribeFile(path));
        }

        if (IsBundle && Environment.ProcessPath is { } bundle)
        {
            var entryVersion = Assembly.GetEntryAssembly()?.ManifestModule.ModuleVersionId;
            lines.Add($"{DescribeFile(bundle)} {File.GetLastWriteTimeUtc(bundle).Ticks} {entryVersion}");
        }

        lines.Sort(StringComparer.Ordinal);
        return string.Join('\n', lines);
    }

    // The header contains a hash of the content, or else the time of the build. The file's own time says less: packages
    // and container images set it to a constant.
    private static string DescribeFile(string path)
    {
        if (!File.Exists(path))
        {
            return path;
        }

        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        byte[] header = new byte[HeaderSize];
        RandomAccess.Read(file, header, 0);
        return $"{Path.GetFileName(path)} {RandomAccess.GetLength(file)} {Convert.ToBase64String(header)}";
    }
}
