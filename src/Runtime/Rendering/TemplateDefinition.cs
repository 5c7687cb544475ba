using System.ComponentModel;
using ViewEngine.Rendering;
using ViewEngine.Shared;

namespace ViewEngine.CompilerServices;

/// <summary>A compiled template as its host knows it. For generated code.</summary>
/// <param name="name">
/// The path below the root, with a leading slash and the extension: <c>/Shared/_Layout.cshtml</c>.
/// </param>
/// <param name="path">The path that messages show.</param>
/// <param name="create">Makes an instance.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TemplateDefinition(string name, string path, Func<Template> create)
{
    private const int SpareCount = 64;

    private Template?[]? _spares;

    /// <summary>The path below the root, from which the names of layouts and partials are resolved.</summary>
    public string Name { get; } = name;

    /// <summary>The path that messages show.</summary>
    public string Path { get; } = path;

    /// <summary>What the compiler saw in the code.</summary>
    public TemplateTraits Traits { get; init; }

    /// <summary>The line that names <c>Layout</c>, for errors that show only after the template has run.</summary>
    public int LayoutLine { get; init; } = 1;

    internal OutputLanguage Language { get; } = OutputLanguages.OfTemplate(name);

    /// <summary>What its host knows about it, kept here so that a render need not look that up.</summary>
    internal object? Origin { get; set; }

    /// <summary>Makes an instance. A host may swap it for that of the same code, optimized.</summary>
    internal Func<Template> Factory { get; set; } = create;

    /// <summary>
    /// Whether the host has yet to swap <see cref="Factory"/>, and counts its calls. No instance is kept until then.
    /// </summary>
    internal bool IsProvisional { get; set; }

    /// <summary>
    /// Gives an instance to run. A reusable one is only ever given to the context that made it, and a context serves
    /// one render at a time, so this needs no lock.
    /// </summary>
    internal Template Rent(RenderContext context)
    {
        var spare = _spares?[context.Number % SpareCount];
        return spare is { IsRunning: false } && spare.Maker == context.Number ? spare : Create(context);
    }

    private Template Create(RenderContext context)
    {
        bool keeps = !IsProvisional && Traits.HasFlag(TemplateTraits.Reusable);
        var template = Factory();
        (template.Definition, template.Maker) = (this, context.Number);
        if (keeps)
        {
            _spares ??= new Template?[SpareCount];
            _spares[context.Number % SpareCount] = template;
        }

        return template;
    }
}
