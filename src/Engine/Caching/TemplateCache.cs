using ViewEngine.Compilation;
using ViewEngine.Compiler;

namespace ViewEngine.Caching;

/// <summary>The latest version of each file's template, and the most recently used of those given as strings.</summary>
internal sealed class TemplateCache
{
    private readonly Lock _lock = new();
    private readonly Dictionary<string, TemplateEntry> _files = [];
    private readonly Dictionary<TemplateSource, TemplateEntry> _strings = [];
    private readonly CompilationQueue _queue;
    private readonly int _stringCapacity;
    private long _uses;

    public TemplateCache(TemplateEngineOptions options, TemplateBuilder builder)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.CachedStrings);
        _stringCapacity = options.CachedStrings;
        Builder = builder;
        _queue = new(Builder);
    }

    public TemplateBuilder Builder { get; }

    public TemplateEntry Get(TemplateInput input) => Get([input])[0];

    /// <summary>Gets an entry for each input, and has the new ones compiled together.</summary>
    public List<TemplateEntry> Get(List<TemplateInput> inputs)
    {
        List<TemplateEntry> entries = new(inputs.Count);
        List<TemplateEntry> added = [];
        lock (_lock)
        {
            foreach (var input in inputs)
            {
                var entry = input.IsString
                    ? GetOrAdd(_strings, input.Source, input, added)
                    : GetOrAdd(_files, input.Source.Name, input, added);
                entries.Add(entry);
            }

            if (_strings.Count > _stringCapacity)
            {
                EvictStrings();
            }
        }

        _queue.Add(added);
        return entries;
    }

    public void Clear()
    {
        lock (_lock)
        {
            foreach (var entry in _files.Values.Concat(_strings.Values))
            {
                entry.Retire();
            }

            _files.Clear();
            _strings.Clear();
        }
    }

    private TemplateEntry GetOrAdd<TKey>(
        Dictionary<TKey, TemplateEntry> entries,
        TKey key,
        TemplateInput input,
        List<TemplateEntry> added)
        where TKey : notnull
    {
        // A faulted outcome is no fault of the template, so it gets another try.
        if (!entries.TryGetValue(key, out var entry) || !entry.Input.HasSameSources(input) || entry.Outcome.IsFaulted)
        {
            entry?.Retire();
            entry = new(input);
            entries[key] = entry;
            added.Add(entry);
        }

        entry.LastUse = ++_uses;
        return entry;
    }

    // An eighth more than needed, so that the sort is rare.
    private void EvictStrings()
    {
        int count = _strings.Count - _stringCapacity + (_stringCapacity / 8);
        foreach (var entry in _strings.Values.OrderBy(entry => entry.LastUse).Take(count).ToList())
        {
            _strings.Remove(entry.Input.Source);
            entry.Retire();
        }
    }
}
