using System.Text;

namespace ViewEngine.AspNetCore.Views;

/// <summary>Collects an attribute's value. Most are one string, which is then handed on without a copy.</summary>
internal sealed class AttributeWriter : TextWriter
{
    private const int LargestKept = 4096;

    [ThreadStatic]
    private static AttributeWriter? _spare;

    private string? _first;
    private StringBuilder? _all;

    public override Encoding Encoding => Encoding.Unicode;

    public static AttributeWriter Rent()
    {
        var writer = _spare ?? new();
        _spare = null;
        return writer;
    }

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

    /// <summary>Gives the writer back for the next attribute.</summary>
    /// <returns>The text.</returns>
    public string Return()
    {
        string text = _all is { Length: > 0 } ? _all.ToString() : _first ?? "";
        _first = null;
        _all = text.Length <= LargestKept ? _all?.Clear() : null;
        _spare = this;
        return text;
    }
}
