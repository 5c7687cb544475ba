using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;

namespace ViewEngine.Scaffolding;

/// <summary>What a property's type and attributes say about displaying it.</summary>
internal sealed partial class ModelProperty(
    string name,
    Type type,
    IReadOnlyList<Attribute> attributes,
    bool isComputed)
{
    private readonly Type _type = Nullable.GetUnderlyingType(type) ?? type;

    public string Name => name;

    public DisplayAttribute? Display => Find<DisplayAttribute>();

    public string Label => Display?.GetName() ?? Find<DisplayNameAttribute>()?.DisplayName ?? InWords(name);

    public bool IsRequired => Find<RequiredAttribute>() is not null;

    public DisplayType Displayed
    {
        get
        {
            if (Find<DisplayedAttribute>() is { } displayed)
            {
                return displayed.Type;
            }

            if (IsHidden)
            {
                return DisplayType.Nowhere;
            }

            if (InputType == "password")
            {
                return DisplayType.InputOnly;
            }

            return IsEditable ? DisplayType.Everywhere : DisplayType.OutputOnly;
        }
    }

    /// <summary>The options of a <c>select</c>. An empty one comes first if the property can be null.</summary>
    public IReadOnlyList<string> Choices
    {
        get
        {
            if (InputType != "select")
            {
                return [];
            }

            string[] values = _type.IsEnum ? Enum.GetNames(_type) : ["true", "false"];
            return IsNullable ? ["", .. values] : [.. values];
        }
    }

    /// <summary>The <c>type</c> of its <c>input</c> element, or else <c>textarea</c> or <c>select</c>.</summary>
    public string InputType => Find<DataTypeAttribute>()?.DataType switch
    {
        DataType.Password => "password",
        DataType.MultilineText => "textarea",
        DataType.EmailAddress => "email",
        DataType.Url => "url",
        DataType.PhoneNumber => "tel",
        DataType.Date => "date",
        _ => InputTypeByType(),
    };

    private bool IsNullable => _type != type;

    private bool IsScalar => _type == typeof(string) || _type.IsPrimitive || _type.IsAssignableTo(typeof(IFormattable));

    private bool IsHidden =>
        Find<ScaffoldColumnAttribute>() is { Scaffold: false } || Display?.GetAutoGenerateField() == false;

    private bool IsEditable =>
        !isComputed
        && IsScalar
        && Find<EditableAttribute>() is not { AllowEdit: false }
        && Find<ReadOnlyAttribute>() is not { IsReadOnly: true };

    /// <summary><c>FirstName</c> and <c>first_name</c> both give "First name".</summary>
    private static string InWords(string name)
    {
        string spaced = name.Replace('_', ' ').Trim();
        string words = WordStart().Replace(spaced, match => " " + match.Value.ToLowerInvariant());
        return words is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : name;
    }

    // A capital that begins a word, and is not part of an abbreviation.
    [GeneratedRegex(@"(?<=[\p{L}\d])\p{Lu}(?=\p{Ll})")]
    private static partial Regex WordStart();

    private string InputTypeByType()
    {
        if (_type.IsEnum)
        {
            // A list cannot show a combination of flags.
            return _type.IsDefined(typeof(FlagsAttribute), inherit: false) ? "text" : "select";
        }

        return Type.GetTypeCode(_type) switch
        {
            TypeCode.Object when _type == typeof(DateOnly) => "date",
            TypeCode.Object when _type == typeof(TimeOnly) => "time",
            TypeCode.Boolean => IsNullable ? "select" : "checkbox",

            // Not for DateTimeOffset, since datetime-local cannot show an offset.
            TypeCode.DateTime => "datetime-local",
            >= TypeCode.SByte and <= TypeCode.Decimal => "number",
            _ => "text",
        };
    }

    private T? Find<T>()
        where T : Attribute => attributes.OfType<T>().FirstOrDefault();
}
