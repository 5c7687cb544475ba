namespace ViewEngine.Sources;

/// <summary>Where a name can point. A full name starts at the root with a slash, and ends in <c>.cshtml</c>.</summary>
internal static class TemplateNames
{
    public const string Root = "/";
    public const string Extension = ".cshtml";
    public const string Imports = "_ViewImports.cshtml";
    public const string ViewStart = "_ViewStart.cshtml";
    public const string OfString = "/(string).cshtml";

    /// <summary>
    /// The full names to try, in order. <c>_Row</c> in <c>/Orders/Index.cshtml</c> gives <c>/Orders/_Row.cshtml</c>,
    /// <c>/_Row.cshtml</c> and <c>/Shared/_Row.cshtml</c>; <c>./_Row</c> gives only the first.
    /// </summary>
    /// <exception cref="RenderException">The name leaves the root.</exception>
    public static List<string> Candidates(string name, string caller)
    {
        string path = name.Replace('\\', '/');
        path = path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? path : path + Extension;
        string callerFolder = caller[..(caller.LastIndexOf('/') + 1)];
        string[] paths = path switch
        {
            ['~', '/', ..] => [path[1..]],
            ['/', ..] => [path],
            _ when IsExplicitlyRelative(path) => [callerFolder + path],
            _ => [callerFolder + path, Root + path, "/Shared/" + path],
        };

        List<string> candidates = [];
        foreach (string fromRoot in paths)
        {
            string candidate = Normalize(fromRoot) ?? throw new RenderException(
                HostingCodes.OutsideRoot,
                $"The name '{name}' leaves the root folder. "
                + "Move the template below the root, or choose a root that holds both.");
            if (!candidates.Contains(candidate))
            {
                candidates.Add(candidate);
            }
        }

        return candidates;
    }

    /// <summary>
    /// The full names of <paramref name="fileName"/> in each folder from the root down to the template's.
    /// </summary>
    public static IEnumerable<string> Above(string name, string fileName)
    {
        for (int slash = 0; slash >= 0; slash = name.IndexOf('/', slash + 1))
        {
            string candidate = name[..(slash + 1)] + fileName;
            if (candidate != name)
            {
                yield return candidate;
            }
        }
    }

    private static bool IsExplicitlyRelative(string path) =>
        path.StartsWith("./", StringComparison.Ordinal) || path.Contains("../", StringComparison.Ordinal);

    /// <summary><c>/a/./b/../c</c> gives <c>/a/c</c>, and a path that leaves the root gives null.</summary>
    private static string? Normalize(string path)
    {
        List<string> segments = [];
        foreach (string segment in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (segment == "..")
            {
                if (segments.Count == 0)
                {
                    return null;
                }

                segments.RemoveAt(segments.Count - 1);
            }
            else if (segment != ".")
            {
                segments.Add(segment);
            }
        }

        return Root + string.Join('/', segments);
    }
}
