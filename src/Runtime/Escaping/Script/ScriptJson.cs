using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ViewEngine.Shared;
using OptionsCopies = System.Collections.Concurrent.ConcurrentDictionary<
    System.Text.Json.JsonSerializerOptions,
    System.Text.Json.JsonSerializerOptions>;

namespace ViewEngine.Escaping;

/// <summary>Objects and arrays as JSON that can stand in a script.</summary>
internal static class ScriptJson
{
    private const string OnlyWithReflection = "Only reached when reflection is switched on.";
    private const int DeepestText = 1000;

    // These can only occur inside JSON's strings, so they are escaped afterwards, whatever a converter did.
    private static readonly EscapeTable Unsafe = new(
        character => character is '<' or '>' or '&' or '\'' ? $"\\u{(int)character:X4}" : null,
        NonAscii.ScriptEscaped);

    private static readonly JsonSerializerOptions Defaults = CreateOptions(JsonSerializerDefaults.General);

    // Options keep every type that they have met, which would keep a replaced template in memory through its anonymous
    // types. So each type that can be unloaded gets copies of the options, which go when it does.
    private static readonly ConditionalWeakTable<Type, OptionsCopies> CopiesByType = [];

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = OnlyWithReflection)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = OnlyWithReflection)]
    public static JsonSerializerOptions CreateOptions(JsonSerializerDefaults defaults)
    {
        var options = new JsonSerializerOptions(defaults)
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            IncludeFields = true,
        };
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
            return Unsafe.Escape(value switch
            {
                null => "null",
                JsonElement element => Write(element),
                _ => JsonSerializer.Serialize(value, Describe(value.GetType(), options ?? Defaults)),
            });
        }
        catch (Exception exception) when (exception is JsonException or NotSupportedException or ArgumentException)
        {
            throw new RenderException(
                DiagnosticCodes.Model,
                $"A {value!.GetType().Name} cannot be written as JSON: {exception.Message}");
        }
    }

    /// <summary>Writes JSON that is already parsed. The result has yet to be encoded for its place.</summary>
    public static string Write(JsonElement element)
    {
        // Parsed JSON cannot have a cycle, so a limit on its depth is of no use.
        var options = new JsonWriterOptions { Encoder = Defaults.Encoder, MaxDepth = int.MaxValue };
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer, options);
        element.WriteTo(writer);
        writer.Flush();
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>Reads text that should be JSON and writes it afresh, so that it is data whoever made it.</summary>
    /// <returns>Null if it is not JSON.</returns>
    public static string? Rewrite(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, new() { MaxDepth = DeepestText });
            return Unsafe.Escape(Write(document.RootElement));
        }
        catch (Exception exception) when (exception is JsonException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>
    /// Respells JSON for a script. There, but not in JSON, <c>"__proto__":</c> sets the prototype and not a property.
    /// </summary>
    public static string AsExpression(string json) => json
        .Replace("{\"__proto__\":", "{[\"__proto__\"]:", StringComparison.Ordinal)
        .Replace(",\"__proto__\":", ",[\"__proto__\"]:", StringComparison.Ordinal);

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = OnlyWithReflection)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = OnlyWithReflection)]
    private static JsonTypeInfo Describe(Type type, JsonSerializerOptions options)
    {
        if (JsonSerializer.IsReflectionEnabledByDefault)
        {
            options.MakeReadOnly(populateMissingResolver: true);
        }

        if (type.IsCollectible && options.TypeInfoResolver is not null)
        {
            options = CopiesByType.GetOrAdd(type, static _ => []).GetOrAdd(options, Copy);
        }

        return options.TryGetTypeInfo(type, out var info)
            ? info
            : throw new NotSupportedException(
                "reflection is off, so EscapingOptions.JsonOptions needs a JsonSerializerContext that lists the type.");
    }

    private static JsonSerializerOptions Copy(JsonSerializerOptions options)
    {
        // Equal options share the types that they keep, so the copy is made unequal by a resolver of its own.
        var resolver = options.TypeInfoResolver!.WithAddedModifier(static _ => { });
        var copy = new JsonSerializerOptions(options) { TypeInfoResolver = resolver };
        copy.MakeReadOnly();
        return copy;
    }
}
