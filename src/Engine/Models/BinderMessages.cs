namespace ViewEngine.Models;

/// <summary>
/// Adds the likely cause to what C# says when it cannot bind a dynamic value. Its exceptions contain nothing but text.
/// </summary>
internal static class BinderMessages
{
    public static string Explain(string message) => message.TrimEnd('.') + "." + Advise(message);

    // Split at its quotes, a message has its names at the odd positions:
    //     'Order' does not contain a definition for 'Totl'
    //     Operator '*' cannot be applied to operands of type 'decimal' and 'double'
    private static string Advise(string message) => message.Split('\'') switch
    {
        [_, "object", " does not contain a definition for ", _, _] =>
            " The value's type is anonymous or not public, and the public class that holds it hides its members. "
            + "Make its type public, or hold it in an anonymous object or a dictionary.",
        [_, var type, " does not contain a definition for ", var member, _] => AdviseOnMember(type, member),
        ["Cannot perform runtime binding on a null reference"] =>
            " A value on this line is null, or no model was given. Write ?. where null is expected.",
        ["Operator ", _, _, "decimal", _, "double", _] or ["Operator ", _, _, "double", _, "decimal", _] =>
            " A JSON number with a fraction is a decimal, so write constants as 1.5m.",
        [_, "string.ToString(System.IFormatProvider)", ..] =>
            " The value is a string, as every date in JSON is. Parse it first, as with DateTime.Parse.",
        _ => "",
    };

    private static string AdviseOnMember(string typeName, string member)
    {
        var members = FindType(typeName)?.GetMembers().Select(each => each.Name) ?? [];
        string suggestion = Spelling.Suggest(member, members);
        if (suggestion.Length > 0)
        {
            return suggestion;
        }

        return ModelErrors.IsLinqMethod(member)
            ? " C# finds no extension methods on a dynamic value: cast it, or declare the model's type with @model."
            : "";
    }

    /// <summary>Reflection's name for a type: <c>Pair&lt;int,string&gt;</c> gives <c>Pair`2</c>.</summary>
    private static string ReflectionName(string shown)
    {
        if (shown == "string")
        {
            return "System.String";
        }

        return shown.Contains('<') ? $"{shown.Split('<')[0]}`{shown.Count(',') + 1}" : shown;
    }

    // C# shows a nested type with a dot where reflection wants '+', so 'A.B.C' is also tried as 'A.B+C' and 'A+B+C'.
    private static Type? FindType(string shown)
    {
        string name = ReflectionName(shown);
        var assemblies = AppDomain.CurrentDomain.GetAssemblies();
        for (int dot = name.Length; dot > 0; dot = name.LastIndexOf('.', dot - 1))
        {
            string candidate = name[..dot] + name[dot..].Replace('.', '+');
            if (assemblies.Select(assembly => assembly.GetType(candidate)).OfType<Type>().FirstOrDefault() is { } type)
            {
                return type;
            }
        }

        return null;
    }
}
