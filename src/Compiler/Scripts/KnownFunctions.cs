namespace ViewEngine.Compiler.Scripts;

/// <summary>The table in known-functions.txt, with the application's own entries.</summary>
internal sealed class KnownFunctions(CompilerOptions options)
{
    private static readonly ILookup<string, KnownUse> BuiltIn = ReadTable().ToLookup(entry => entry.Pattern.Name);

    private readonly ILookup<string, KnownUse> _applications = EntriesOf(Sink.Html, options.MarkupFunctions)
        .Concat(EntriesOf(Sink.Text, options.TextFunctions))
        .Select(entry => entry with { IsApplications = true })
        .ToLookup(entry => entry.Pattern.Name);

    private readonly Dictionary<(PatternKind, ScriptName), KnownUses> _found = [];
    private readonly KnownUses _none = new(Closeness.None, []);

    public static IEnumerable<KnownUse> ReadTable()
    {
        using var table = new StreamReader(
            typeof(KnownFunctions).Assembly.GetManifestResourceStream("known-functions.txt"));
        while (table.ReadLine() is { } line)
        {
            string[] words = line.Split((char[])[' '], StringSplitOptions.RemoveEmptyEntries);
            if (words is [not ['#', ..] and var use, ..])
            {
                var sink = (Sink)Enum.Parse(typeof(Sink), use, ignoreCase: true);
                foreach (var entry in EntriesOf(sink, words.Skip(1)))
                {
                    yield return entry;
                }
            }
        }
    }

    /// <summary>What an attribute or property does with its value, or null if a library might parse it.</summary>
    public static Sink? OfAttribute(string name) => name.ToLowerInvariant() switch
    {
        ['o', 'n', ..] => Sink.Code,
        "html" or "innerhtml" or "outerhtml" or "srcdoc" => Sink.Html,
        "href" or "src" or "action" or "value" or "val" or "id" or "class" or "name" or "for" or "type" => Sink.Text,
        "text" or "textcontent" or "innertext" or "placeholder" or "alt" or "aria-label" or "download" => Sink.Text,
        "checked" or "selected" or "disabled" or "min" or "max" or "lang" or "target" or "content" => Sink.Text,

        // Bootstrap shows a title or data-content as HTML if it is told to, and scripts read any data-* back.
        _ => null,
    };

    public KnownUses Find(PatternKind kind, ScriptName name)
    {
        if (!_found.TryGetValue((kind, name), out var uses))
        {
            uses = Search(kind, name);
            uses = name.MayBeOfWindow ? uses.OrCloser(Search(kind, name with { Receiver = null })) : uses;
            _found.Add((kind, name), uses);
        }

        return uses;
    }

    private static IEnumerable<KnownUse> EntriesOf(Sink sink, IEnumerable<string> patterns) => patterns.Select(
        text => new KnownUse(
            sink,
            FunctionPattern.Parse(text) ?? throw new ArgumentException(FunctionPattern.Problem(text)),
            IsApplications: false));

    private KnownUses Closest(ILookup<string, KnownUse> table, PatternKind kind, ScriptName name)
    {
        var closest = table[name.Name]
            .Concat(table[FunctionPattern.Any])
            .Where(entry => entry.Pattern.Kind == kind)
            .GroupBy(entry => ClosenessOf(entry.Pattern, name.Receiver))
            .OrderByDescending(group => group.Key)
            .FirstOrDefault(group => group.Key != Closeness.None);
        return closest is null ? _none : new(closest.Key, [.. closest]);
    }

    private static Closeness ClosenessOf(FunctionPattern pattern, string? receiver)
    {
        var closeness = pattern.Receiver switch
        {
            var exact when exact == receiver => Closeness.Exact,
            _ when receiver is null => Closeness.None,
            FunctionPattern.Any => Closeness.AnyReceiver,
            ['*', .. var suffix] when receiver.EndsWith(suffix, StringComparison.OrdinalIgnoreCase) =>
                Closeness.ReceiverSuffix,
            _ => Closeness.None,
        };
        return pattern.Name == FunctionPattern.Any && closeness != Closeness.None ? Closeness.AnyName : closeness;
    }

    private KnownUses Search(PatternKind kind, ScriptName name)
    {
        var builtIn = Closest(BuiltIn, kind, name);
        var own = Closest(_applications, kind, name);
        return own == _none ? builtIn : new(own.OrCloser(builtIn).Closeness, [.. own.Entries, .. builtIn.Entries]);
    }
}
