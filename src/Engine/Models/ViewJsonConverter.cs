using System.Text.Json;
using System.Text.Json.Serialization;

namespace ViewEngine.Models;

/// <summary>Writes the model instead of its view, where a template has put a view into an object of its own.</summary>
internal sealed class ViewJsonConverter : JsonConverter<IModelView>
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(IModelView));

    public override IModelView Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException();

    public override void Write(Utf8JsonWriter writer, IModelView value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value.Value, options);
}
