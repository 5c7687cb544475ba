using System.Text;

namespace ViewEngine.AspNetCore.Views;

/// <summary>Collects an attribute's value. Most are one string, which is then handed on without a copy.</summary>
internal sealed class AttributeWriter : TextWriter
{
    private string? _first;
    private StringBuilder? _all;

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value)
    {
        if (_first is null)
        {
            _first = value;
            return;
        }

        _all ??= new();
        if (_all.Length == 0)
        {
            _all.Append(_first);
        }

        _all.Append(value);
    }

    /// <summary>Returns the text and empties the writer.</summary>
    public string Take()
    {
        string text = _all is { Length: > 0 } ? _all.ToString() : _first ?? "";
        _first = null;
        _all?.Clear();
        return text;
    }
}
