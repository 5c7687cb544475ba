using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>A .cshtml file of the project: an MVC view or a standalone template.</summary>
/// <param name="Source">Its names and text.</param>
/// <param name="Text">The text as it was read, with the checksum by which a debugger knows the file.</param>
/// <param name="IsView">Whether it is an MVC view.</param>
/// <param name="CssScope">The attribute that ties a view's elements to its scoped style sheet, or "".</param>
internal sealed record RazorFile(TemplateSource Source, SourceText Text, bool IsView, string CssScope)
{
    public const string Metadata = "build_metadata.AdditionalFiles.";

    private const string ImportsName = "_ViewImports.cshtml";

    public bool IsImport => Source.Name.EndsWith("/" + ImportsName, StringComparison.OrdinalIgnoreCase);

    /// <returns>Null for a file that is meant for another generator.</returns>
    public static RazorFile? Read(
        AdditionalText file,
        AnalyzerConfigOptions options,
        CancellationToken cancellationToken)
    {
        string kind = BuildSettings.Get(options, Metadata + "ViewEngineKind");
        if (kind.Length == 0 || file.GetText(cancellationToken) is not { } text)
        {
            return null;
        }

        string relativePath = BuildSettings.GetEncoded(options, Metadata + "ViewEngineName");
        string name = "/" + relativePath.Replace('\\', '/').TrimStart('/');
        bool isView = kind == "View";

        // A template's output does not depend on how it was checked out, as in the engine. A view keeps stock Razor's.
        string razor = isView ? text.ToString() : text.ToString().Replace("\r\n", "\n").Replace('\r', '\n');
        var source = new TemplateSource(name, BuildSettings.GetEncoded(options, Metadata + "ViewEnginePath"), razor);
        return new(source, text, isView, BuildSettings.Get(options, Metadata + "CssScope"));
    }

    /// <summary>Those of the project's imports that apply to this file, from the root down.</summary>
    public ValueList<TemplateSource> FindImports(IEnumerable<RazorFile> imports) => new(imports
        .Where(import => import.IsView == IsView && import != this && IsBelow(import.Source.Name))
        .Select(import => import.Source)
        .OrderBy(import => import.Name.Length));

    private bool IsBelow(string import)
    {
        string folder = import.Substring(0, import.Length - ImportsName.Length);
        return Source.Name.StartsWith(folder, StringComparison.OrdinalIgnoreCase);
    }
}
