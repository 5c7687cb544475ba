using ViewEngine.Escaping;

namespace ViewEngine.Media;

/// <summary>
/// Turns Markdown into HTML. The package ViewEngine.Markdown has the one implementation, and needs no registration.
/// </summary>
internal abstract class MarkdownRenderer
{
    private static MarkdownRenderer? _found;

    public static MarkdownRenderer Find() => _found ??= Create();

    /// <summary>Renders text that anyone may have written.</summary>
    public abstract string RenderValue(string markdown, LinkJudge links);

    /// <summary>Renders the output of a Markdown template, whose author may use HTML.</summary>
    public abstract string RenderTemplate(ChunkBuffer markdown, LinkJudge links);

    private static MarkdownRenderer Create()
    {
        var type = Type.GetType("ViewEngine.Media.MarkdigRenderer, ViewEngine.Markdown") ?? throw new RenderException(
            MediaCodes.MarkdownMissing,
            "Markdown is rendered as HTML by the package ViewEngine.Markdown. Add it to the project.");
        return (MarkdownRenderer)Activator.CreateInstance(type)!;
    }
}
