using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ViewEngine.Models;

/// <summary>
/// A JSON number with more digits than any numeric type keeps. It is written in full, and cast to calculate with.
/// </summary>
[JsonConverter(typeof(ViewJsonConverter))]
internal sealed class LongNumber(JsonElement element) : IDynamicView
{
    public object Value => element;

    public object? Invoke(string name, object?[] arguments) =>
        name == nameof(ToString) && arguments is []
            ? ToString()
            : throw ModelErrors.Error(
                $"The number {element.GetRawText()} has more digits than a decimal holds. "
                + "Cast it to decimal or double, which rounds it.");

    public override string ToString()
    {
        string separator = NumberFormatInfo.CurrentInfo.NumberDecimalSeparator;
        return element.GetRawText().Replace(".", separator, StringComparison.Ordinal);
    }
}
