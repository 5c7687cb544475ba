using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ViewEngine.Scaffolding;

/// <summary>Lists the fields of any model: an object, a dictionary, JSON, or a <see cref="Type"/> for an empty form.</summary>
[RequiresUnreferencedCode("Scaffolds read the model's properties by reflection.")]
public static class Scaffold
{
    // What [Display] gives a property without an order of its own.
    private const int DefaultOrder = 10000;

    private static readonly ConditionalWeakTable<Type, (ModelProperty Property, PropertyInfo Reader)[]> Known = [];

    /// <summary>The fields that <c>show</c> displays.</summary>
    public static IReadOnlyList<ScaffoldField> OutputFields(object? model) => Fields(model, DisplayType.OutputOnly);

    /// <summary>The fields that <c>create</c> and <c>edit</c> display.</summary>
    public static IReadOnlyList<ScaffoldField> InputFields(object? model) => Fields(model, DisplayType.InputOnly);

    /// <summary>The output fields of each item, for <c>index</c>. Every row has the same columns; a model that is no list is one row.</summary>
    public static IReadOnlyList<IReadOnlyList<ScaffoldField>> Rows(object? model)
    {
        var items = Unwrap(model) switch
        {
            null => [],
            JsonElement { ValueKind: JsonValueKind.Array } array => array.EnumerateArray().Cast<object?>(),
            IEnumerable list and not (string or IDictionary or IEnumerable<KeyValuePair<string, object?>>) => list.Cast<object?>(),
            var single => [single],
        };
        var rows = items.Select(item => Read(item, DisplayType.OutputOnly).ToList()).ToList();
        var columns = rows.SelectMany(row => row).Select(cell => cell.Property).DistinctBy(property => property.Name).ToList();
        return rows.ConvertAll(row => columns.ConvertAll(column => new ScaffoldField(column, row.Find(cell => cell.Property.Name == column.Name).Value)));
    }

    private static List<ScaffoldField> Fields(object? model, DisplayType view) => [.. Read(model, view).Select(cell => new ScaffoldField(cell.Property, cell.Value))];

    private static object? Unwrap(object? model) => model switch
    {
        IModelView view => Unwrap(view.Value),
        JsonDocument document => document.RootElement,
        JsonNode node => JsonElement.Parse(node.ToJsonString()),
        _ => model,
    };

    private static IEnumerable<(ModelProperty Property, object? Value)> Read(object? model, DisplayType view)
    {
        model = Unwrap(model);
        IEnumerable<(string Name, object? Value)>? entries = model switch
        {
            null => [],
            JsonElement { ValueKind: JsonValueKind.Object } json => json.EnumerateObject().Select(member => (member.Name, ValueOf(member.Value))),
            JsonElement json => [("Value", ValueOf(json))],
            IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => (pair.Key, pair.Value)),
            IDictionary dictionary => dictionary.Keys.Cast<object>().Select(key => ($"{key}", dictionary[key])),
            string or bool or IFormattable => [("Value", model)],
            _ => null,
        };

        // A property that is not displayed is not read either.
        return entries?.Select(entry => (Property: new ModelProperty(entry.Name, entry.Value?.GetType() ?? typeof(string), [], isComputed: false), entry.Value)).Where(each => Shows(each.Property))
            ?? Known.GetValue(model as Type ?? model!.GetType(), Describe)
                .Where(each => Shows(each.Property))
                .Select(each => (each.Property, model is Type ? null : each.Reader.GetValue(model)));

        bool Shows(ModelProperty property) => property.Displayed == view || property.Displayed == DisplayType.Everywhere;
    }

    private static object? ValueOf(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
        JsonValueKind.String => json.GetString(),
        JsonValueKind.Number when json.TryGetDecimal(out decimal number) => number,
        JsonValueKind.Array => json.EnumerateArray().Select(ValueOf).ToList(),
        _ => json,
    };

    private static (ModelProperty, PropertyInfo)[] Describe(Type type)
    {
        var properties = Array.FindAll(type.GetProperties(BindingFlags.Public | BindingFlags.Instance), property =>
            property.GetMethod is { IsPublic: true } && property.GetIndexParameters() is [] && !property.PropertyType.IsByRefLike);

        // A record's attributes land on its constructor's parameters.
        var parameters = type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).ToLookup(parameter => parameter.Name, StringComparer.OrdinalIgnoreCase);
        return
        [
            .. properties
                .DistinctBy(property => property.Name)
                .Select(property => (Property: new ModelProperty(
                    property.Name,
                    property.PropertyType,
                    [.. property.GetCustomAttributes(), .. parameters[property.Name].SelectMany(parameter => parameter.GetCustomAttributes())],
                    isComputed: property.SetMethod is not { IsPublic: true } && !parameters.Contains(property.Name)), Reader: property))
                .OrderBy(each => each.Property.Display?.GetOrder() ?? DefaultOrder),
        ];
    }
}
