using ViewEngine.Shared;

namespace ViewEngine.Rendering;

/// <summary>Receives the output of a render that has no destination.</summary>
internal sealed class RenderedText
{
    public string Text { get; set; } = "";

    /// <summary>The language of the outermost layout, or else of the page.</summary>
    public OutputLanguage Language { get; set; } = OutputLanguages.Html;
}
