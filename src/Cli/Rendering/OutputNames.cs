using ViewEngine.Sources;

namespace ViewEngine.Cli.Rendering;

/// <summary>Names the file that a template is rendered to.</summary>
internal static class OutputNames
{
    /// <summary>
    /// <c>a.cshtml</c> gives <c>a.html</c>, <c>a.xml.cshtml</c> gives <c>a.xml</c>, and <c>a.v2.cshtml</c> gives
    /// <c>a.v2.html</c>.
    /// </summary>
    public static string For(string template)
    {
        bool isRazor = template.EndsWith(TemplateNames.Extension, StringComparison.OrdinalIgnoreCase);
        string name = isRazor ? Path.ChangeExtension(template, null) : template;
        return IsOutputExtension(Path.GetExtension(name)) ? name : name + ".html";
    }

    private static bool IsOutputExtension(string extension) =>
        extension.ToLowerInvariant() is ".html" or ".htm" or ".xml" or ".svg" or ".xhtml" or ".js" or ".css" or ".json"
            or ".txt" or ".md" or ".sh" or ".psql" or ".mysql";
}
