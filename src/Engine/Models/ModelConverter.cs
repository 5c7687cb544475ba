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
        // A scalar goes back to JSON to be converted, so that a string can become a date, an enum or a URI.
        bool isScalar = model is int or long or decimal or double or string;
        var element = isScalar && (type.IsValueType || type == typeof(Uri))
            ? JsonSerializer.SerializeToElement(model, Shared)
            : JsonValues.ElementOf(model);
        if (element is not { } json)
        {
            return null;
        }

        try
        {
            var options = type.IsCollectible ? OfUnloadable.GetValue(type, _ => CreateOptions()) : Shared;
            return json.Deserialize(type, options);
        }
        catch (Exception exception)
            when (exception is JsonException or NotSupportedException or InvalidOperationException)
        {
            string cause = exception.Message.Split(" | LineNumber")[0];
            throw ModelErrors.Error($"The model does not fit the type {type}: {cause}");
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
