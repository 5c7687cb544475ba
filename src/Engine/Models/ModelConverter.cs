using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ViewEngine.Models;

/// <summary>Makes the type that a template declares out of JSON, or out of a scalar that came from it.</summary>
internal static class ModelConverter
{
    private static readonly JsonSerializerOptions Shared = CreateOptions();

    // Options keep every type that they have met, which would keep a template's own types from unloading.
    private static readonly ConditionalWeakTable<Type, JsonSerializerOptions> OfUnloadable = [];

    /// <returns>Null if the model is not JSON.</returns>
    public static object? Convert(object model, Type type)
    {
        bool isScalar = model is int or long or decimal or double or string && (type.IsValueType || type == typeof(Uri));
        if ((isScalar ? JsonSerializer.SerializeToElement(model, Shared) : JsonValues.ElementOf(model)) is not { } json)
        {
            return null;
        }

        try
        {
            return json.Deserialize(type, type.IsCollectible ? OfUnloadable.GetValue(type, _ => CreateOptions()) : Shared);
        }
        catch (Exception exception) when (exception is JsonException or NotSupportedException or InvalidOperationException)
        {
            throw ModelMembers.Error($"The model does not fit the type {type}: {exception.Message.Split(" | LineNumber")[0]}");
        }
    }

    private static JsonSerializerOptions CreateOptions() => new()
    {
        PropertyNameCaseInsensitive = true,
        IncludeFields = true,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        Converters = { new JsonStringEnumConverter() },
    };
}
