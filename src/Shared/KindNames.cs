#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>The extensions that name the kinds.</summary>
internal static class KindNames
{
    // In the order of TemplateKind.
    private static readonly string[] Extensions = [".html", ".xml", ".svg", ".xhtml", ".js", ".css", ".json", ".txt", ".md", ".sh", ".psql", ".mysql"];

    public static string ExtensionOf(TemplateKind kind) => Extensions[(int)kind];

    /// <param name="name">A template's name, which ends in <c>.cshtml</c>.</param>
    public static TemplateKind KindOf(string name) =>
        (TemplateKind)Math.Max(Array.FindIndex(Extensions, extension => name.EndsWith(extension + ".cshtml", StringComparison.OrdinalIgnoreCase)), 0);
}
