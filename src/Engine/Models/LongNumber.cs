using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ViewEngine.Models;

/// <summary>A JSON number with more digits than any numeric type keeps. It is written in full, and cast to calculate with.</summary>
[JsonConverter(typeof(ViewJsonConverter))]
internal sealed class LongNumber(JsonElement element) : IDynamicView
{
    public object Value => element;

    public object? Invoke(string name, object?[] arguments) => (name, arguments) is (nameof(ToString), [])
        ? ToString()
        : throw ModelMembers.Error($"The number {element.GetRawText()} has more digits than a decimal holds. Cast it to decimal or double, which rounds it.");

    public override string ToString() => element.GetRawText().Replace(".", NumberFormatInfo.CurrentInfo.NumberDecimalSeparator, StringComparison.Ordinal);
}
