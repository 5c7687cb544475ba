namespace ViewEngine.Rendering;

/// <summary>What stays the same over many renders of a template.</summary>
internal sealed record RenderSettings(TemplateHost Host, RenderOptions Options)
{
    public EscapingOptions Escaping => Options.Escaping ?? Host.Escaping;
}
