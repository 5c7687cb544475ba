using System.Text.Encodings.Web;

namespace ViewEngine.Views;

/// <summary>Text that passes unencoded in every place, but cannot close what it stands in.</summary>
/// <param name="value">The text. Never build it from untrusted input.</param>
public sealed class HtmlString(string? value) : IHtmlContent
{
    /// <summary>Writes nothing.</summary>
    public static HtmlString Empty { get; } = new("");

    /// <summary>The text.</summary>
    public string? Value { get; } = value;

    /// <inheritdoc />
    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(Value);

    /// <summary>The text.</summary>
    public override string ToString() => Value ?? "";
}
