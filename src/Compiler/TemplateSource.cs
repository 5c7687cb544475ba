namespace ViewEngine.Compiler;

/// <summary>A template or an import, already read.</summary>
/// <param name="Name">
/// The path below the root, with a leading slash and the extension: <c>/Shared/_Layout.cshtml</c>.
/// </param>
/// <param name="Path">The path that messages and stack traces show. It must end in <c>.cshtml</c>.</param>
/// <param name="Text">The Razor source.</param>
internal sealed record TemplateSource(string Name, string Path, string Text);
