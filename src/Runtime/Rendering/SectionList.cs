namespace ViewEngine.Rendering;

/// <summary>The sections that the templates of one render have defined.</summary>
internal sealed class SectionList
{
    private readonly List<Section> _sections = [];

    public int Count => _sections.Count;

    public void Add(Template owner, string name, Func<Task> body, int line) =>
        _sections.Add(new(owner, name, body, line, Used: false));

    public int IndexOf(Template? owner, string name)
    {
        for (int index = 0; index < _sections.Count; index++)
        {
            if (_sections[index].Owner == owner && _sections[index].IsNamed(name))
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Marks a section as rendered or ignored.</summary>
    /// <returns>The section as it was.</returns>
    public Section Use(int index)
    {
        var section = _sections[index];
        _sections[index] = section with { Used = true };
        return section;
    }

    /// <summary>A section from <paramref name="start"/> on whose name no layout has used.</summary>
    public Section? FindUnused(int start)
    {
        for (int index = start; index < _sections.Count; index++)
        {
            if (!IsUsed(_sections[index].Name, start))
            {
                return _sections[index];
            }
        }

        return null;
    }

    public bool AnyOwnedBy(Template owner)
    {
        foreach (var section in _sections)
        {
            if (section.Owner == owner)
            {
                return true;
            }
        }

        return false;
    }

    public void Truncate(int count) => _sections.RemoveRange(count, _sections.Count - count);

    public void Clear() => _sections.Clear();

    private bool IsUsed(string name, int start)
    {
        for (int index = start; index < _sections.Count; index++)
        {
            if (_sections[index].Used && _sections[index].IsNamed(name))
            {
                return true;
            }
        }

        return false;
    }

    internal readonly record struct Section(Template Owner, string Name, Func<Task> Body, int Line, bool Used)
    {
        public bool IsNamed(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
    }
}
