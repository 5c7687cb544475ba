using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ViewEngine.Models;

/// <summary>Reaches the public and internal members of a model by reflection.</summary>
internal static class ModelMembers
{
    /// <summary>The name of the method behind <c>model[index]</c>.</summary>
    public const string IndexerGetter = "get_Item";

    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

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

    /// <summary>
    /// Calls a method, or a member that is a delegate. Output parameters are left in <paramref name="arguments"/>.
    /// </summary>
    public static object? Invoke(object model, string name, object?[] arguments)
    {
        var type = model.GetType();
        MethodBase[] methods = [.. type.GetMethods(Instance).Where(method => method.Name == name && CanCall(method))];
        if (methods.Length == 0)
        {
            return TryGet(model, name, out object? member) && member is Delegate function
                ? Invoke(function, nameof(Action.Invoke), arguments)
                : throw ModelErrors.MissingMethod(model, name);
        }

        object?[] values = Array.ConvertAll(arguments, DynamicModel.Unwrap);
        var chosen = Choose(methods, ref values) ?? throw ModelErrors.NoOverload(type, name);
        object? result =
            chosen.Invoke(model, BindingFlags.DoNotWrapExceptions, binder: null, values, CultureInfo.InvariantCulture);
        foreach (var output in chosen.GetParameters().Where(parameter => parameter.ParameterType.IsByRef))
        {
            arguments[output.Position] = DynamicModel.Wrap(values[output.Position]);
        }

        return DynamicModel.Wrap(result);
    }

    public static IEnumerable<string> NamesOf(Type type) => Readable.GetValue(type, ListReadable).Keys;

    /// <summary>Picks an overload, and adds the defaults of its optional parameters to the values.</summary>
    private static MethodBase? Choose(MethodBase[] methods, ref object?[] values)
    {
        try
        {
            return Type.DefaultBinder.BindToMethod(
                Instance | BindingFlags.OptionalParamBinding,
                methods,
                ref values,
                modifiers: null,
                CultureInfo.InvariantCulture,
                names: null,
                out _);
        }
        catch (Exception exception) when (exception is MissingMethodException or AmbiguousMatchException)
        {
            return null;
        }
    }

    private static bool CanCall(MethodInfo method) => IsReachable(method) && !method.ContainsGenericParameters;

    private static bool IsReachable(MethodInfo method) =>
        method.IsPublic || method.IsAssembly || method.IsFamilyOrAssembly;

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
