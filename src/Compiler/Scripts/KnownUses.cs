namespace ViewEngine.Compiler.Scripts;

/// <summary>One entry of the table.</summary>
internal sealed record KnownUse(Sink Sink, FunctionPattern Pattern, bool IsApplications);

/// <summary>How closely a pattern names a function, from the vaguest up.</summary>
internal enum Closeness
{
    None,

    /// <summary><c>*.append</c></summary>
    AnyReceiver,

    /// <summary><c>toastr.*</c></summary>
    AnyName,

    /// <summary><c>*formData.append</c></summary>
    ReceiverSuffix,
    Exact,
}

/// <summary>The entries for one function or property.</summary>
internal sealed class KnownUses(Closeness closeness, IReadOnlyList<KnownUse> entries)
{
    private readonly List<Handling> _arguments = [];

    public Closeness Closeness => closeness;

    public IReadOnlyList<KnownUse> Entries => entries;

    /// <summary>Whether the application has named it itself.</summary>
    public bool IsApplications { get; } = entries.Any(entry => entry.IsApplications);

    public KnownUses OrCloser(KnownUses other) => other.Closeness > closeness ? other : this;

    /// <summary>What is done with the argument at an index from 0. What is assigned counts as the first.</summary>
    public Handling At(int index)
    {
        for (int next = _arguments.Count; next <= index; next++)
        {
            var named = entries.Where(entry => (entry.Pattern.Argument ?? next) == next).ToList();
            _arguments.Add(Handling.Of(named.Where(entry => !named.Exists(other => Overrides(other, entry)))));
        }

        return _arguments[index];
    }

    /// <summary>The application may know better, for one that it has told toastr to escape its messages.</summary>
    private static bool Overrides(KnownUse own, KnownUse builtIn) =>
        own is { IsApplications: true, Sink: Sink.Text }
        && !builtIn.IsApplications
        && own.Pattern.Keys.SequenceEqual(builtIn.Pattern.Keys.Take(own.Pattern.Keys.Count));
}
