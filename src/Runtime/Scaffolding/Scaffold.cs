using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ViewEngine.Scaffolding;

/// <summary>
/// Lists the fields of any model: an object, a dictionary, JSON, or a <see cref="Type"/> for an empty form.
/// </summary>
[RequiresUnreferencedCode("Scaffolds read the model's properties by reflection.")]
public static class Scaffold
{
    // What [Display] gives a property without an order of its own.
    private const int DefaultOrder = 10000;

    private static readonly ConditionalWeakTable<Type, Member[]> MembersByType = [];

    /// <summary>The fields that <c>show</c> displays.</summary>
    public static IReadOnlyList<ScaffoldField> OutputFields(object? model) => Fields(model, DisplayType.OutputOnly);

    /// <summary>The fields that <c>create</c> and <c>edit</c> display.</summary>
    public static IReadOnlyList<ScaffoldField> InputFields(object? model) => Fields(model, DisplayType.InputOnly);

    /// <summary>
    /// The output fields of each item, for <c>index</c>. Every row has the same columns; a model that is no list is one
    /// row.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<ScaffoldField>> Rows(object? model)
    {
        var items = Unwrap(model) switch
        {
            null => [],
            JsonElement { ValueKind: JsonValueKind.Array } array => array.EnumerateArray().Cast<object?>(),
            IEnumerable list and not (string or IDictionary or IEnumerable<KeyValuePair<string, object?>>) =>
                list.Cast<object?>(),
            var single => [single],
        };
        var rows = items.Select(item => Read(item, DisplayType.OutputOnly).ToList()).ToList();
        var columns = rows
            .SelectMany(row => row)
            .Select(cell => cell.Property)
            .DistinctBy(property => property.Name)
            .ToList();
        return rows.ConvertAll(row => columns.ConvertAll(column => FieldIn(row, column)));
    }

    /// <summary>The value is null in a row that lacks the column.</summary>
    private static ScaffoldField FieldIn(List<Cell> row, ModelProperty column) =>
        new(column, row.Find(cell => cell.Property.Name == column.Name).Value);

    private static List<ScaffoldField> Fields(object? model, DisplayType view) =>
        [.. Read(model, view).Select(cell => new ScaffoldField(cell.Property, cell.Value))];

    private static object? Unwrap(object? model) => model switch
    {
        IModelView view => Unwrap(view.Value),
        JsonDocument document => document.RootElement,
        JsonNode node => JsonElement.Parse(node.ToJsonString()),
        _ => model,
    };

    private static IEnumerable<Cell> Read(object? model, DisplayType view)
    {
        model = Unwrap(model);
        if (EntriesOf(model) is { } entries)
        {
            return entries.Select(entry => CellOf(entry.Name, entry.Value)).Where(cell => Shows(cell.Property));
        }

        // A property that is not displayed is not read either.
        return MembersByType.GetValue(model as Type ?? model!.GetType(), ListMembers)
            .Where(member => Shows(member.Property))
            .Select(member => new Cell(member.Property, model is Type ? null : member.Reader.GetValue(model)));

        bool Shows(ModelProperty property) =>
            property.Displayed == view || property.Displayed == DisplayType.Everywhere;
    }

    /// <summary>The entries of a dictionary or JSON object, or a scalar as one entry named "Value".</summary>
    /// <returns>Null for a model that is read by its properties.</returns>
    private static IEnumerable<(string Name, object? Value)>? EntriesOf(object? model) => model switch
    {
        null => [],
        JsonElement { ValueKind: JsonValueKind.Object } json =>
            json.EnumerateObject().Select(member => (member.Name, ValueOf(member.Value))),
        JsonElement json => [("Value", ValueOf(json))],
        IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => (pair.Key, pair.Value)),
        IDictionary dictionary => dictionary.Keys.Cast<object>().Select(key => ($"{key}", dictionary[key])),
        string or bool or IFormattable => [("Value", model)],
        _ => null,
    };

    private static Cell CellOf(string name, object? value)
    {
        var type = value?.GetType() ?? typeof(string);
        return new(new ModelProperty(name, type, attributes: [], isComputed: false), value);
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

    private static Member[] ListMembers(Type type)
    {
        var parameters = type.GetConstructors()
            .SelectMany(constructor => constructor.GetParameters())
            .ToLookup(parameter => parameter.Name, StringComparer.OrdinalIgnoreCase);
        var members = type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(IsReadable)
            .DistinctBy(property => property.Name)
            .Select(property => new Member(Describe(property, parameters[property.Name]), property));
        return [.. members.OrderBy(member => member.Property.Display?.GetOrder() ?? DefaultOrder)];
    }

    private static bool IsReadable(PropertyInfo property) =>
        property.GetMethod is { IsPublic: true }
        && property.GetIndexParameters() is []
        && !property.PropertyType.IsByRefLike;

    /// <param name="property">The property.</param>
    /// <param name="parameters">
    /// The constructors' parameters of the same name, where a record's attributes land.
    /// </param>
    private static ModelProperty Describe(PropertyInfo property, IEnumerable<ParameterInfo> parameters) => new(
        property.Name,
        property.PropertyType,
        [.. property.GetCustomAttributes(), .. parameters.SelectMany(parameter => parameter.GetCustomAttributes())],
        isComputed: property.SetMethod is not { IsPublic: true } && !parameters.Any());

    private readonly record struct Member(ModelProperty Property, PropertyInfo Reader);

    private readonly record struct Cell(ModelProperty Property, object? Value);
}
