using ViewEngine.CompilerServices;
using ViewEngine.Shared;

namespace ViewEngine.Rendering;

/// <summary>Where a render gets its other templates: the engine compiles them, and a build lists them.</summary>
internal abstract class TemplateHost
{
    /// <summary>How deep partials, layouts and delegates may nest.</summary>
    public int MaximumDepth { get; init; } = 200;

    /// <summary>How many bytes one render may write.</summary>
    public long MaximumOutput { get; init; } = long.MaxValue;

    public EscapingOptions Escaping { get; init; } = new();

    /// <summary>
    /// Whether the application chose <see cref="Escaping"/>, so that a web host's options must not replace it.
    /// </summary>
    public virtual bool HasEscapingOptions => true;

    /// <summary>
    /// A template with <see cref="TemplateTraits.HasUnseenUses"/>, if the host leaves it to a web host to warn of that.
    /// </summary>
    public string? PathWithUnseenUse { get; protected init; }

    /// <summary>
    /// Finds a layout or partial. This is on the warm path, so it should take no lock and allocate nothing.
    /// </summary>
    /// <exception cref="RenderException">
    /// With <see cref="DiagnosticCodes.TemplateNotFound"/> and the paths searched.
    /// </exception>
    public abstract ValueTask<TemplateDefinition> FindAsync(
        string name,
        TemplateDefinition caller,
        CancellationToken cancellationToken);

    /// <summary>
    /// The page as it is now, which an edit may have replaced, and its <c>_ViewStart</c> files from the root down.
    /// </summary>
    public abstract ValueTask<(TemplateDefinition Page, TemplateDefinition[] ViewStarts)> PrepareAsync(
        TemplateDefinition page,
        CancellationToken cancellationToken);

    /// <summary>The Razor source of a template, or "" if the host does not have it.</summary>
    public virtual string SourceOf(TemplateDefinition template) => "";

    /// <summary>Makes a value usable through <c>dynamic</c>, where the binder could not see its members.</summary>
    public virtual object? ToDynamic(object? value) => value;

    /// <summary>Does the same for an entry of <c>ViewBag</c>.</summary>
    public virtual object? ToViewBag(object? value) => ToDynamic(value);

    /// <summary>Adds the likely cause to a message of the binder behind <c>dynamic</c>.</summary>
    public virtual string ExplainBinding(string message) => message;

    /// <summary>
    /// Converts a model that is not of the type that a template declares, such as JSON, or gives null.
    /// </summary>
    public virtual object? ConvertModel(object model, Type type) => null;
}
