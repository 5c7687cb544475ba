using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;

namespace ViewEngine.Scaffolding;

/// <summary>What a property's type and attributes say about displaying it.</summary>
internal sealed partial class ModelProperty(string name, Type type, IReadOnlyList<Attribute> attributes, bool isComputed)
{
    private readonly Type _type = Nullable.GetUnderlyingType(type) ?? type;

    public string Name => name;

    public DisplayAttribute? Display => Find<DisplayAttribute>();

    public string Label => Display?.GetName() ?? Find<DisplayNameAttribute>()?.DisplayName ?? InWords(name);

    public bool IsRequired => Find<RequiredAttribute>() is not null;

    public DisplayType Displayed => Find<DisplayedAttribute>()?.Type ?? this switch
    {
        _ when Find<ScaffoldColumnAttribute>() is { Scaffold: false } || Display?.GetAutoGenerateField() == false => DisplayType.Nowhere,
        { InputType: "password" } => DisplayType.InputOnly,
        _ when isComputed || !IsScalar || Find<EditableAttribute>() is { AllowEdit: false } || Find<ReadOnlyAttribute>() is { IsReadOnly: true } => DisplayType.OutputOnly,
        _ => DisplayType.Everywhere,
    };

    public IReadOnlyList<string> Choices => InputType != "select" ? [] : [.. IsNullable ? [""] : Array.Empty<string>(), .. _type.IsEnum ? Enum.GetNames(_type) : ["true", "false"]];

    public string InputType => Find<DataTypeAttribute>()?.DataType switch
    {
        DataType.Password => "password",
        DataType.MultilineText => "textarea",
        DataType.EmailAddress => "email",
        DataType.Url => "url",
        DataType.PhoneNumber => "tel",
        DataType.Date => "date",

        // A list cannot show a combination of flags, nor datetime-local an offset.
        _ when _type.IsEnum => _type.IsDefined(typeof(FlagsAttribute), inherit: false) ? "text" : "select",
        _ when _type == typeof(DateOnly) => "date",
        _ when _type == typeof(TimeOnly) => "time",
        _ => Type.GetTypeCode(_type) switch
        {
            TypeCode.Boolean => IsNullable ? "select" : "checkbox",
            TypeCode.DateTime => "datetime-local",
            >= TypeCode.SByte and <= TypeCode.Decimal => "number",
            _ => "text",
        },
    };

    private bool IsNullable => _type != type;

    private bool IsScalar => _type == typeof(string) || _type.IsPrimitive || _type.IsAssignableTo(typeof(IFormattable));

    private static string InWords(string name) =>
        WordStart().Replace(name.Replace('_', ' ').Trim(), match => " " + match.Value.ToLowerInvariant()) is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : name;

    // A capital that begins a word, and is not part of an abbreviation.
    [GeneratedRegex(@"(?<=[\p{L}\d])\p{Lu}(?=\p{Ll})")]
    private static partial Regex WordStart();

    private T? Find<T>()
        where T : Attribute => attributes.OfType<T>().FirstOrDefault();
}
