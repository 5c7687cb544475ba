using System.Collections.Concurrent;
using ViewEngine.CompilerServices;
using ViewEngine.Shared;
using ViewEngine.Sources;

namespace ViewEngine.Rendering;

/// <summary>Serves a fixed set of templates by the same rules for names as the engine.</summary>
internal sealed class CatalogHost : TemplateHost
{
    // A name may come from data, and one file has endless spellings.
    private const int MaximumLookups = 10_000;

    private readonly Dictionary<string, TemplateDefinition> _byName = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<(TemplateDefinition Caller, string Name), TemplateDefinition> _lookups = [];
    private int _lookupCount;

    public CatalogHost(IEnumerable<TemplateDefinition> definitions)
    {
        foreach (var definition in definitions)
        {
            _byName.Add(definition.Name, definition);
        }

        // All that this host knows about a template is its view starts.
        foreach (var definition in _byName.Values)
        {
            definition.Origin = TemplateNames.Above(definition.Name, TemplateNames.ViewStart)
                .Select(Named)
                .OfType<TemplateDefinition>()
                .ToArray();
        }

        PathWithUnseenUse = _byName.Values
            .FirstOrDefault(definition => definition.Traits.HasFlag(TemplateTraits.HasUnseenUses))?.Path;
    }

    public override bool HasEscapingOptions => false;

    public override ValueTask<TemplateDefinition> FindAsync(
        string name,
        TemplateDefinition caller,
        CancellationToken cancellationToken) =>
        new(_lookups.TryGetValue((caller, name), out var known) ? known : Search(name, caller));

    public override ValueTask<(TemplateDefinition Page, TemplateDefinition[] ViewStarts)> PrepareAsync(
        TemplateDefinition page,
        CancellationToken cancellationToken) =>
        new((page, (TemplateDefinition[])page.Origin!));

    /// <summary>A name in the wrong case works as it would on the file systems that ignore case.</summary>
    private TemplateDefinition? Named(string name) =>
        _byName.GetValueOrDefault(name)
        ?? _byName.Values.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private TemplateDefinition Search(string name, TemplateDefinition caller)
    {
        var candidates = TemplateNames.Candidates(name, caller.Name);
        var found = candidates.Select(Named).OfType<TemplateDefinition>().FirstOrDefault() ?? throw new RenderException(
            DiagnosticCodes.TemplateNotFound,
            $"The build has no template '{name}'. It was looked for as {string.Join(", ", candidates)}.");
        if (_lookupCount < MaximumLookups && _lookups.TryAdd((caller, name), found))
        {
            Interlocked.Increment(ref _lookupCount);
        }

        return found;
    }
}
