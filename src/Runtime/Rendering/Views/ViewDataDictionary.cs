namespace ViewEngine.Views;

/// <summary>
/// Values that a page shares with its layouts and partials. Keys ignore case, and a missing one gives null.
/// </summary>
public sealed class ViewDataDictionary : Dictionary<string, object?>
{
    /// <summary>Starts empty.</summary>
    public ViewDataDictionary()
        : base(StringComparer.OrdinalIgnoreCase)
    {
    }

    /// <summary>Starts as a copy of <paramref name="source"/>.</summary>
    public ViewDataDictionary(IEnumerable<KeyValuePair<string, object?>> source)
        : base(source, StringComparer.OrdinalIgnoreCase)
    {
    }

    /// <summary>The value under <paramref name="key"/>, or null.</summary>
    public new object? this[string key]
    {
        get => TryGetValue(key, out object? value) ? value : null;
        set => base[key] = value;
    }
}
