namespace ViewEngine.Cli.Rendering;

/// <summary>What a render tells the user: each message once, and on a terminal a line of progress below them.</summary>
internal sealed class Report(Terminal terminal)
{
    private readonly Lock _lock = new();
    private readonly HashSet<TemplateDiagnostic> _shown = [];
    private int _progressLength;

    public bool HasErrors { get; private set; }

    public void Add(TemplateDiagnostic diagnostic)
    {
        lock (_lock)
        {
            // A broken layout fails every page, and a loop blocks a value in every row.
            HasErrors |= !diagnostic.IsWarning;
            if (_shown.Add(diagnostic))
            {
                ShowProgress("");
                terminal.Error.WriteLine(diagnostic);
            }
        }
    }

    /// <summary>Replaces the line of progress; an empty one removes it.</summary>
    public void ShowProgress(string line)
    {
        lock (_lock)
        {
            if (terminal.IsInteractive && line.Length + _progressLength > 0)
            {
                terminal.Error.Write($"\r{line.PadRight(_progressLength)}{(line is "" ? "\r" : "")}");
                _progressLength = line.Length;
            }
        }
    }

    public void Reset()
    {
        _shown.Clear();
        HasErrors = false;
    }
}
