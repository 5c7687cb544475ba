using ViewEngine.Compiler;

namespace ViewEngine.Caching;

/// <summary>The sources that one template is compiled from.</summary>
internal sealed record TemplateInput(TemplateSource Source, List<TemplateSource> Imports, bool IsString)
{
    public bool HasSameSources(TemplateInput other) => Source == other.Source && Imports.SequenceEqual(other.Imports);
}
