using ViewEngine.Compiler;
using ViewEngine.Shared;
using ViewEngine.Sources;

namespace ViewEngine.Scaffolds;

/// <summary>
/// Finds the template for a <see cref="ViewName"/>, and serves the scaffolds that the root does not override.
/// </summary>
internal static class ViewLookup
{
    private const string Folder = "/Scaffolds/";

    private static readonly Lazy<Dictionary<string, TemplateSource>> BuiltIn = new(ReadBuiltIn);

    /// <returns>The template's full name.</returns>
    public static string Find(ViewName view, bool prefersNamespaceScaffolds, TemplateFiles files)
    {
        // The parts often come from a URL, and must not reach a template that is no view.
        bool hasNamespace = !string.IsNullOrEmpty(view.Namespace);
        if (!IsPlainName(view.Controller) || !IsPlainName(view.Name) || (hasNamespace && !IsPlainName(view.Namespace)))
        {
            throw NotFound(
                view,
                "Its parts must be plain names: not empty, without slashes, and not starting with '.' or '_'.");
        }

        string[] candidates = Candidates(view, prefersNamespaceScaffolds);
        return Array.Find(candidates, candidate => files.Read(candidate) is not null)
            ?? throw NotFound(view, $"Searched: {string.Join(", ", candidates.Select(files.PathOf))}.");
    }

    public static TemplateSource? BuiltInScaffold(string name) =>
        name.StartsWith(Folder, StringComparison.Ordinal) ? BuiltIn.Value.GetValueOrDefault(name) : null;

    private static string[] Candidates(ViewName view, bool prefersNamespaceScaffolds)
    {
        string file = view.Name + TemplateNames.Extension;
        string controllerView = $"/{view.Controller}/{file}";
        string scaffold = Folder + file;
        if (string.IsNullOrEmpty(view.Namespace))
        {
            return [controllerView, scaffold];
        }

        string namespaceView = $"/{view.Namespace}{controllerView}";
        string namespaceScaffold = $"{Folder}{view.Namespace}/{file}";
        return prefersNamespaceScaffolds
            ? [namespaceView, namespaceScaffold, controllerView, scaffold]
            : [namespaceView, controllerView, namespaceScaffold, scaffold];
    }

    private static bool IsPlainName(string? part) =>
        part is [not ('.' or '_'), ..] && !part.AsSpan().ContainsAny("/\\:\0");

    private static TemplateException NotFound(ViewName view, string detail)
    {
        string name = $"{view.Namespace}/{view.Controller}/{view.Name}".TrimStart('/');
        string message = $"The view '{name}' was not found. {detail}";
        return new(new TemplateDiagnostic(DiagnosticCodes.TemplateNotFound, message, name));
    }

    private static Dictionary<string, TemplateSource> ReadBuiltIn()
    {
        var assembly = typeof(ViewLookup).Assembly;
        return assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .ToDictionary(name => name, Read);

        TemplateSource Read(string name)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return new(name, $"(built-in){name}", reader.ReadToEnd().ReplaceLineEndings("\n"));
        }
    }
}
