using System.Globalization;
using System.Text;

namespace ViewEngine.Benchmarks;

/// <summary>A template that repeats one piece. A '#' in that stands for the piece's number.</summary>
internal sealed record Shape(string Name, string Before, string Piece, string After = "", string Extension = ".cshtml")
{
    public const string Row = "<tr><td class=\"a\">Some text</td><td><a href=\"/x/y\">link</a></td></tr>\n";

    public string OfSize(int characters) => Repeated((characters - Before.Length - After.Length) / PieceAt(0).Length);

    public string Repeated(int count) =>
        new StringBuilder(Before).AppendJoin("", Enumerable.Range(0, count).Select(PieceAt)).Append(After).ToString();

    private string PieceAt(int number) => Piece.Replace("#", number.ToString("D6", CultureInfo.InvariantCulture), StringComparison.Ordinal);
}
