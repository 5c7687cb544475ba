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
            HasErrors |= !diagnostic.IsWarning;

            // A broken layout fails every page, and a loop blocks a value in every row.
            bool isNew = _shown.Add(diagnostic);
            if (isNew)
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
            bool staysEmpty = line is "" && _progressLength == 0;
            if (!terminal.IsInteractive || staysEmpty)
            {
                return;
            }

            // Spaces cover what is left of the line before. After a removal, the next message starts at the margin.
            terminal.Error.Write("\r" + line.PadRight(_progressLength));
            if (line is "")
            {
                terminal.Error.Write('\r');
            }

            _progressLength = line.Length;
        }
    }

    public void Reset()
    {
        _shown.Clear();
        HasErrors = false;
    }
}
