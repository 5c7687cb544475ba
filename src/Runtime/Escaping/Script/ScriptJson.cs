using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Objects and arrays as JSON that can stand in a script.</summary>
internal static class ScriptJson
{
    // These can only occur inside JSON's strings, so they are escaped afterwards, whatever a converter or its options did.
    private static readonly EscapeTable Unsafe =
        new(character => character is '<' or '>' or '&' or '\'' ? $"\\u{(int)character:X4}" : null, NonAscii.ScriptEscaped);

    private static readonly JsonSerializerOptions Defaults = CreateOptions(JsonSerializerDefaults.General);

    // Options keep every type that they have met, which would keep a replaced template in memory through its anonymous types.
    private static readonly ConditionalWeakTable<Type, ConcurrentDictionary<JsonSerializerOptions, JsonSerializerOptions>> OfUnloadable = [];

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only reached when reflection is switched on.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Only reached when reflection is switched on.")]
    public static JsonSerializerOptions CreateOptions(JsonSerializerDefaults defaults)
    {
        var options = new JsonSerializerOptions(defaults) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, IncludeFields = true };
        if (JsonSerializer.IsReflectionEnabledByDefault)
        {
            options.TypeInfoResolver = new DefaultJsonTypeInfoResolver();
            options.Converters.Add(new JsonStringEnumConverter());
        }

        return options;
    }

    public static string Serialize(object? value, JsonSerializerOptions? options)
    {
        value = value is IModelView view ? view.Value : value;
        try
        {
            return value is null ? "null" : Unsafe.Escape(value is JsonElement element ? Write(element) : JsonSerializer.Serialize(value, Describe(value.GetType(), options ?? Defaults)));
        }
        catch (Exception exception) when (exception is JsonException or NotSupportedException or ArgumentException)
        {
            throw new RenderException(DiagnosticCodes.Model, $"A {value!.GetType().Name} cannot be written as JSON: {exception.Message}");
        }
    }

    /// <summary>Writes JSON that is already parsed. It cannot have a cycle, so the serializer's limit on depth is of no use.</summary>
    public static string Write(JsonElement element)
    {
        // Relaxed, because the text is encoded for its place afterwards.
        var buffer = new System.Buffers.ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = int.MaxValue });
        element.WriteTo(writer);
        writer.Flush();
        return System.Text.Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>Reads text that should be JSON and writes it afresh, so that it is data whoever made it.</summary>
    /// <returns>Null if it is not JSON.</returns>
    public static string? Rewrite(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, new() { MaxDepth = 1000 });
            var output = new System.Buffers.ArrayBufferWriter<byte>();
            using (var writer = new Utf8JsonWriter(output, new() { Encoder = Defaults.Encoder }))
            {
                document.WriteTo(writer);
            }

            return Unsafe.Escape(System.Text.Encoding.UTF8.GetString(output.WrittenSpan));
        }
        catch (Exception exception) when (exception is JsonException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>In JavaScript, but not in JSON, a plain <c>"__proto__":</c> sets the prototype instead of a property.</summary>
    public static string AsExpression(string json) => json
        .Replace("{\"__proto__\":", "{[\"__proto__\"]:", StringComparison.Ordinal)
        .Replace(",\"__proto__\":", ",[\"__proto__\"]:", StringComparison.Ordinal);

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only reached when reflection is switched on.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Only reached when reflection is switched on.")]
    private static JsonTypeInfo Describe(Type type, JsonSerializerOptions options)
    {
        if (JsonSerializer.IsReflectionEnabledByDefault)
        {
            options.MakeReadOnly(populateMissingResolver: true);
        }

        if (type.IsCollectible && options.TypeInfoResolver is not null)
        {
            // Equal options share what they keep, so the copy gets a resolver of its own.
            options = OfUnloadable.GetOrAdd(type, static _ => []).GetOrAdd(
                options, static shared => new(shared) { TypeInfoResolver = shared.TypeInfoResolver!.WithAddedModifier(static _ => { }) });
            options.MakeReadOnly();
        }

        return options.TryGetTypeInfo(type, out var info)
            ? info
            : throw new NotSupportedException("reflection is off, so EscapingOptions.JsonOptions needs a JsonSerializerContext that lists the type.");
    }
}
