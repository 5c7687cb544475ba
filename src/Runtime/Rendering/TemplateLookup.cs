using ViewEngine.CompilerServices;

namespace ViewEngine.Rendering;

/// <summary>The partials that one render has found, so that a partial per row is looked up once.</summary>
internal sealed class TemplateLookup
{
    private readonly Entry[] _entries = new Entry[16];
    private int _count;

    public TemplateDefinition? Find(string name, TemplateDefinition caller)
    {
        foreach (ref var entry in _entries.AsSpan(0, _count))
        {
            if (entry.Caller == caller && entry.Name == name)
            {
                return entry.Found;
            }
        }

        return null;
    }

    public void Add(string name, TemplateDefinition caller, TemplateDefinition found)
    {
        if (_count < _entries.Length)
        {
            _entries[_count++] = new(name, caller, found);
        }
    }

    public void Clear()
    {
        while (_count > 0)
        {
            _entries[--_count] = default;
        }
    }

    private readonly record struct Entry(string Name, TemplateDefinition Caller, TemplateDefinition Found);
}
