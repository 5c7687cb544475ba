namespace ViewEngine.Models;

/// <summary>Adds the likely cause to what C# says when it cannot bind a dynamic value. Its exceptions hold nothing but text.</summary>
internal static class BinderMessages
{
    public static string Explain(string message) => message.TrimEnd('.') + "." + message.Split('\'') switch
    {
        [_, "object", " does not contain a definition for ", _, _] =>
            " The value's type is anonymous or not public, and the public class that holds it hides its members. "
            + "Make its type public, or hold it in an anonymous object or a dictionary.",
        [_, var type, " does not contain a definition for ", var member, _] => AdviseOnMember(type, member),
        ["Cannot perform runtime binding on a null reference"] => " A value on this line is null, or no model was given. Write ?. where null is expected.",
        ["Operator ", _, _, "decimal", _, "double", _] or ["Operator ", _, _, "double", _, "decimal", _] =>
            " A JSON number with a fraction is a decimal, so write constants as 1.5m.",
        [_, "string.ToString(System.IFormatProvider)", ..] => " The value is a string, as every date in JSON is. Parse it first, as with DateTime.Parse.",
        _ => "",
    };

    private static string AdviseOnMember(string typeName, string member)
    {
        var members = FindType(typeName)?.GetMembers().Select(each => each.Name) ?? [];
        return Spelling.Suggest(member, members) is { Length: > 0 } suggestion ? suggestion
            : typeof(Enumerable).GetMember(member).Length > 0 ? " C# finds no extension methods on a dynamic value: cast it, or declare the model's type with @model."
            : "";
    }

    // C# shows a nested type with dots and a generic one with its arguments; reflection wants '+' and their number.
    private static Type? FindType(string shown)
    {
        string name = shown == "string" ? "System.String" : shown.Contains('<') ? $"{shown.Split('<')[0]}`{shown.Count(',') + 1}" : shown;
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
