using System.Security.Cryptography;
using System.Text;

namespace ViewEngine.Compiler.Mvc;

/// <summary>An MVC view or Razor Page, already read.</summary>
/// <param name="Source">The view, named from the project's root.</param>
/// <param name="Imports">Its <c>_ViewImports</c> files, from the root down.</param>
/// <param name="CssScope">The attribute that ties its elements to its scoped style sheet, or an empty string.</param>
internal sealed record ViewSource(TemplateSource Source, IReadOnlyList<TemplateSource> Imports, string CssScope)
{
    /// <summary>Changes when the text of the view or of an import does.</summary>
    public string Checksum()
    {
        using var hash = SHA256.Create();
        string texts = string.Concat(Imports.Append(Source).Select(file => $"{file.Text.Length}:{file.Text}"));
        return Convert.ToBase64String(hash.ComputeHash(Encoding.UTF8.GetBytes(texts)));
    }
}
