using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using ViewEngine.Shared;

namespace ViewEngine.Models;

/// <summary>Reaches the public and internal members of a model by reflection.</summary>
internal static class ModelMembers
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    private const int NamesShown = 12;

    // Weak, since a template's own types must be free to unload.
    private static readonly ConditionalWeakTable<Type, Dictionary<string, MemberInfo>> Readable = [];

    public static bool TryGet(object model, string name, out object? value)
    {
        bool found = Readable.GetValue(model.GetType(), ListReadable).TryGetValue(name, out var member);
        value = DynamicModel.Wrap(member switch
        {
            MethodInfo getter => getter.Invoke(model, BindingFlags.DoNotWrapExceptions, null, null, null),
            FieldInfo field => field.GetValue(model),
            _ => null,
        });
        return found;
    }

    /// <summary>Calls a method, or a member that holds a delegate. Output parameters are left in <paramref name="arguments"/>.</summary>
    public static object? Invoke(object model, string name, object?[] arguments)
    {
        var type = model.GetType();
        MethodBase[] methods = [.. type.GetMethods(Instance).Where(method => method.Name == name && IsReachable(method) && !method.ContainsGenericParameters)];
        if (methods.Length == 0)
        {
            return TryGet(model, name, out object? member) && member is Delegate function
                ? Invoke(function, nameof(Action.Invoke), arguments)
                : throw MissingMethod(model, name);
        }

        object?[] values = Array.ConvertAll(arguments, DynamicModel.Unwrap);
        var chosen = Choose(methods, ref values) ?? throw Error($"No method '{name}' of {type.Name} takes these arguments. Cast them, or declare the type with @model.");
        object? result = chosen.Invoke(model, BindingFlags.DoNotWrapExceptions, null, values, CultureInfo.InvariantCulture);
        foreach (var output in chosen.GetParameters().Where(parameter => parameter.ParameterType.IsByRef))
        {
            arguments[output.Position] = DynamicModel.Wrap(values[output.Position]);
        }

        return DynamicModel.Wrap(result);
    }

    public static IEnumerable<string> NamesOf(Type type) => Readable.GetValue(type, ListReadable).Keys;

    public static RenderException Missing(object model, string name, IEnumerable<string>? names = null, string advice = "")
    {
        string[] known = [.. names ?? NamesOf(model.GetType())];
        string hint = Spelling.Suggest(name, known) is { Length: > 0 } suggestion ? suggestion
            : known.Length == 0 ? advice
            : $" It has: {string.Join(", ", known.Take(NamesShown))}{(known.Length > NamesShown ? " and more" : "")}.{advice}";
        return Error($"{Describe(model)} has no member '{name}'.{hint}");
    }

    public static RenderException MissingMethod(object model, string name) => Error(
        $"{Describe(model)} has no method '{name}'."
        + (typeof(Enumerable).GetMember(name).Length > 0
            ? $" C# finds no extension methods on a dynamic value, so cast it first: ((IEnumerable<dynamic>)value).{name}(...)."
            : Spelling.Suggest(name, model.GetType().GetMethods().Select(method => method.Name))));

    public static RenderException Error(string message) => new(DiagnosticCodes.Model, message);

    /// <summary>What it is, as the subject of a sentence.</summary>
    public static string Describe(object model) => model switch
    {
        JsonElement json => $"The JSON {json.ValueKind.ToString().ToLowerInvariant()}",
        System.Collections.IDictionary or IDictionary<string, object> => "The dictionary",
        System.Collections.IEnumerable => "The list",
        _ when model.GetType().IsDefined(typeof(CompilerGeneratedAttribute)) => "The anonymous object",
        _ => $"The {model.GetType().Name.Split('`')[0]}",
    };

    private static MethodBase? Choose(MethodBase[] methods, ref object?[] values)
    {
        try
        {
            return Type.DefaultBinder.BindToMethod(Instance | BindingFlags.OptionalParamBinding, methods, ref values, null, CultureInfo.InvariantCulture, null, out _);
        }
        catch (Exception exception) when (exception is MissingMethodException or AmbiguousMatchException)
        {
            return null;
        }
    }

    private static bool IsReachable(MethodInfo method) => method.IsPublic || method.IsAssembly || method.IsFamilyOrAssembly;

    // Reflection lists a derived class's members before those that they hide.
    private static Dictionary<string, MemberInfo> ListReadable(Type type)
    {
        Dictionary<string, MemberInfo> members = [];
        foreach (var property in type.GetProperties(Instance))
        {
            if (property.GetMethod is { } getter && IsReachable(getter) && property.GetIndexParameters().Length == 0)
            {
                members.TryAdd(property.Name, getter);
            }
        }

        foreach (var field in type.GetFields(Instance))
        {
            if (field.IsPublic || field.IsAssembly)
            {
                members.TryAdd(field.Name, field);
            }
        }

        return members;
    }
}
