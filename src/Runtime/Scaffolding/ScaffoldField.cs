using System.Collections;
using System.Globalization;
using ViewEngine.Escaping;

namespace ViewEngine.Scaffolding;

/// <summary>One property of a model, as a scaffold displays it.</summary>
public sealed class ScaffoldField
{
    private readonly ModelProperty _property;

    internal ScaffoldField(ModelProperty property, object? value) => (_property, Value) = (property, value);

    /// <summary>The property's name, which a form posts it under.</summary>
    public string Name => _property.Name;

    /// <summary>The name from <c>[Display]</c>, or else the property's own in words.</summary>
    public string Label => _property.Label;

    /// <summary>The description from <c>[Display]</c>, if any.</summary>
    public string? Description => _property.Display?.GetDescription();

    /// <summary>The property's value, or null if there is no instance.</summary>
    public object? Value { get; }

    /// <summary>The value for people to read, in the current culture.</summary>
    public string Text => TextOf(Value);

    /// <summary>Whether the property has <c>[Required]</c>.</summary>
    public bool IsRequired => _property.IsRequired;

    /// <summary>
    /// The <c>type</c> of its <c>input</c>; or <c>select</c> or <c>textarea</c>, if it needs that element.
    /// </summary>
    public string InputType => _property.InputType;

    /// <summary>The value as that control wants it. A password's is always empty.</summary>
    public string InputValue => Value switch
    {
        _ when InputType == "password" => "",
        DateTime or DateTimeOffset when InputType == "date" => Format("yyyy-MM-dd"),
        DateTime or DateTimeOffset when InputType != "text" => Format("yyyy-MM-ddTHH:mm:ss.FFF"),
        TimeOnly => Format("HH:mm:ss.FFF"),
        _ => InvariantText.Of(Value) ?? Value?.ToString() ?? "",
    };

    /// <summary>The options of a <c>select</c>. A nullable property's begin with an empty one.</summary>
    public IReadOnlyList<string> Choices => _property.Choices;

    private static string TextOf(object? value) => value is IEnumerable items and not string
        ? string.Join(", ", items.Cast<object?>())
        : value?.ToString() ?? "";

    private string Format(string format) => ((IFormattable)Value!).ToString(format, CultureInfo.InvariantCulture);
}
