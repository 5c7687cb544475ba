using ViewEngine.CompilerServices;

namespace ViewEngine.Rendering;

/// <summary>The partials that one render has found, so that a partial per row is looked up and created once.</summary>
internal sealed class TemplateLookup
{
    private const int Capacity = 16;

    private readonly List<Entry> _entries = [];

    /// <summary>Takes an instance for one use. <see cref="Return"/> makes it available again.</summary>
    public Template? Take(string name, TemplateDefinition caller)
    {
        foreach (ref var entry in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_entries))
        {
            if (entry.Caller == caller && entry.Name == name)
            {
                var template = entry.Spare ?? entry.Definition.Create();
                entry.Spare = null;
                return template;
            }
        }

        return null;
    }

    public void Add(string name, TemplateDefinition caller, TemplateDefinition definition)
    {
        if (_entries.Count < Capacity)
        {
            _entries.Add(new(name, caller, definition));
        }
    }

    public void Return(Template template)
    {
        if (!template.Definition.Traits.HasFlag(TemplateTraits.Reusable))
        {
            return;
        }

        foreach (ref var entry in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_entries))
        {
            if (entry.Definition == template.Definition && entry.Spare is null)
            {
                entry.Spare = template;
                return;
            }
        }
    }

    public void Clear() => _entries.Clear();

    private record struct Entry(string Name, TemplateDefinition Caller, TemplateDefinition Definition)
    {
        public Template? Spare { get; set; }
    }
}
