using System.Text;
using ViewEngine.CompilerServices;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// Judges the start tag that <c>Html.BeginForm</c> writes straight to the view's writer. All else passes, since this
/// writer stays in use if an argument of the call throws and the view goes on.
/// </summary>
internal sealed class FormTagWriter(TextWriter outer, OutputSite site, EscapingOptions options) : TextWriter
{
    private const string Opening = "<form ";

    private readonly StringBuilder _tag = new();

    public override Encoding Encoding => outer.Encoding;

    public TextWriter Outer => outer;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value)
    {
        // A TagBuilder writes the '<' by itself.
        if (_tag.Length == 0 && value is not "<")
        {
            outer.Write(value);
            return;
        }

        _tag.Append(value);
        if (_tag[^1] == '>')
        {
            WriteTag();
        }
    }

    public override void Flush() => outer.Flush();

    public override Task FlushAsync() => outer.FlushAsync();

    /// <summary>Writes what has been collected of a tag.</summary>
    public void WriteTag()
    {
        string tag = _tag.ToString();
        _tag.Clear();
        bool isForm = tag.StartsWith(Opening, StringComparison.OrdinalIgnoreCase);
        outer.Write(isForm ? new HelperUrls(tag, pieces: null, site, options).Judge() : tag);
    }
}
