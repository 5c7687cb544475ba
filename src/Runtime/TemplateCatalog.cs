using System.ComponentModel;
using ViewEngine.Rendering;

namespace ViewEngine.CompilerServices;

/// <summary>
/// The templates that one build compiled, among which each finds its layouts and partials. For generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TemplateCatalog
{
    private readonly RenderSettings _settings;

    /// <summary>Lists the templates.</summary>
    public TemplateCatalog(IEnumerable<TemplateDefinition> definitions) =>
        _settings = new(new CatalogHost(definitions), new());

    /// <summary>One of the listed templates, ready to render.</summary>
    public CompiledTemplate<TModel> Get<TModel>(TemplateDefinition definition) => new(definition, _settings);
}
