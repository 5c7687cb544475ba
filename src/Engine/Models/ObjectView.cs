using System.Text.Json.Serialization;

namespace ViewEngine.Models;

/// <summary>An object whose type is anonymous or not public.</summary>
[JsonConverter(typeof(ViewJsonConverter))]
internal sealed class ObjectView(object value) : IDynamicView
{
    public object Value => value;

    public override bool Equals(object? obj) => value.Equals(DynamicModel.Unwrap(obj));

    public override int GetHashCode() => value.GetHashCode();

    public override string? ToString() => value.ToString();
}
