using ViewEngine.Compiler;
using ViewEngine.Shared;
using ViewEngine.Sources;

namespace ViewEngine.Scaffolds;

/// <summary>Finds the template for a <see cref="ViewName"/>, and serves the scaffolds that the root does not override.</summary>
internal static class ViewLookup
{
    private const string Folder = "/Scaffolds/";

    private static readonly Lazy<Dictionary<string, TemplateSource>> BuiltIn = new(ReadBuiltIn);

    /// <returns>The template's full name.</returns>
    public static string Find(ViewName view, bool prefersNamespaceScaffolds, TemplateFiles files)
    {
        // The parts often come from a URL, and must not reach a template that is no view.
        if (!IsPart(view.Controller) || !IsPart(view.Name) || (view.Namespace is not (null or "") && !IsPart(view.Namespace)))
        {
            throw NotFound(view, "Its parts must be plain names: not empty, without slashes, and not starting with '.' or '_'.");
        }

        string file = view.Name + TemplateNames.Extension, shared = $"/{view.Controller}/{file}", scaffold = $"{Folder}{view.Namespace}/{file}";
        string[] candidates = view.Namespace is null or "" ? [shared, Folder + file]
            : prefersNamespaceScaffolds ? [$"/{view.Namespace}{shared}", scaffold, shared, Folder + file]
            : [$"/{view.Namespace}{shared}", shared, scaffold, Folder + file];
        return Array.Find(candidates, candidate => files.Read(candidate) is not null)
            ?? throw NotFound(view, $"Searched: {string.Join(", ", candidates.Select(files.PathOf))}.");
    }

    public static TemplateSource? BuiltInScaffold(string name) => name.StartsWith(Folder, StringComparison.Ordinal) ? BuiltIn.Value.GetValueOrDefault(name) : null;

    private static bool IsPart(string? part) => part is [not ('.' or '_'), ..] && !part.AsSpan().ContainsAny("/\\:\0");

    private static TemplateException NotFound(ViewName view, string detail)
    {
        string name = $"{view.Namespace}/{view.Controller}/{view.Name}".TrimStart('/');
        return new(new TemplateDiagnostic(DiagnosticCodes.TemplateNotFound, $"The view '{name}' was not found. {detail}", name));
    }

    private static Dictionary<string, TemplateSource> ReadBuiltIn()
    {
        var assembly = typeof(ViewLookup).Assembly;
        return assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal)).ToDictionary(name => name, name =>
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return new TemplateSource(name, $"(built-in){name}", reader.ReadToEnd().ReplaceLineEndings("\n"));
        });
    }
}
