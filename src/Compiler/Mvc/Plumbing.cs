using System.Globalization;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Keeps generated statements and members that neither write nor contain the author's code out of the analysis. With
/// tag helpers they are most of a view's C#, and parsing them again would be most of the time.
/// </summary>
internal sealed class Plumbing
{
    // A comment with NUL in it, which the author's code does not have.
    public const string Opening = "/*\0";
    private const string Closing = "*/";

    private readonly List<string> _stretches = [];

    /// <returns>A comment that stands for the code.</returns>
    public string SetAside(string code)
    {
        _stretches.Add(code);
        return $"{Opening}{_stretches.Count - 1}{Closing}";
    }

    public string PutBack(string csharp)
    {
        var whole = Builders.Rent();
        int copied = 0;
        for (int index = 0; index < _stretches.Count; index++)
        {
            string comment = Opening + index.ToString(CultureInfo.InvariantCulture) + Closing;
            int start = csharp.IndexOf(comment, copied, StringComparison.Ordinal);

            // On a line of its own, since it may start with a directive.
            whole.Append(csharp, copied, start - copied).Append('\n').Append(_stretches[index]);
            copied = start + comment.Length;
        }

        return Builders.Return(whole.Append(csharp, copied, csharp.Length - copied));
    }
}
