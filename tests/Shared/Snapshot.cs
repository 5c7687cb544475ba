namespace ViewEngine.Tests.Shared;

/// <summary>A long text in snapshots/. Its files are named as Verify's are, but a failure shows only the lines that differ.</summary>
/// <param name="name">The path under snapshots/, without ".verified.txt".</param>
public sealed class Snapshot(string name)
{
    private const int LinesShown = 8;

    private readonly string _stem = Path.Join(Repository.Root, "snapshots", name);

    public string Accepted => File.Exists($"{_stem}.verified.txt") ? File.ReadAllText($"{_stem}.verified.txt") : "";

    public void AssertIs(string text)
    {
        string received = $"{_stem}.received.txt";
        string accepted = Accepted;
        Directory.CreateDirectory(Path.GetDirectoryName(received));
        File.Delete(received);
        if (text != accepted)
        {
            File.WriteAllText(received, text);
            Assert.Fail(string.Join('\n', [
                $"{received} differs from the verified file. If the change is meant, move it over that file.",
                .. OnlyIn(accepted, text).Select(line => $"- {line}"),
                .. OnlyIn(text, accepted).Select(line => $"+ {line}")]));
        }
    }

    private static IEnumerable<string> OnlyIn(string text, string other) => Labelled(text).Except(Labelled(other)).Take(LinesShown);

    /// <summary>Each line, after the "== heading" that it stands under.</summary>
    private static IEnumerable<string> Labelled(string text) =>
        from section in $"\n{text}".Split("\n== ")
        let lines = section.Split('\n')
        from line in lines.Skip(1)
        where line is not ""
        select $"{lines[0]}: {line.TrimStart()}";
}
