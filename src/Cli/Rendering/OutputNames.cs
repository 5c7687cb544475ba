namespace ViewEngine.Cli.Rendering;

/// <summary>Names the file that a template is rendered to.</summary>
internal static class OutputNames
{
    /// <summary><c>a.cshtml</c> gives <c>a.html</c>, <c>a.xml.cshtml</c> gives <c>a.xml</c>, and <c>a.v2.cshtml</c> gives <c>a.v2.html</c>.</summary>
    public static string For(string template)
    {
        string name = template.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase) ? Path.ChangeExtension(template, null) : template;
        return Path.GetExtension(name).ToLowerInvariant()
            is ".html" or ".htm" or ".xml" or ".svg" or ".xhtml" or ".js" or ".css" or ".json" or ".txt" or ".md" or ".sh" or ".psql" or ".mysql"
            ? name
            : name + ".html";
    }
}
