using System.Dynamic;
using System.Linq.Expressions;

namespace ViewEngine.Models;

/// <summary>What dynamic code can do with a model. By default it reaches the model's own members, whatever their type's visibility.</summary>
internal interface IDynamicView : IModelView, IDynamicMetaObjectProvider
{
    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) => new ViewBinding(parameter, this);

    object? GetMember(string name) => ModelMembers.TryGet(Value, name, out object? member) ? member : throw ModelMembers.Missing(Value, name);

    object? GetIndex(object?[] indexes) => ModelMembers.Invoke(Value, "get_Item", indexes);

    object? Invoke(string name, object?[] arguments) => ModelMembers.Invoke(Value, name, arguments);

    /// <summary>A cast, an assignment to a typed variable, or the start of a <c>foreach</c>.</summary>
    object? ConvertTo(Type type) =>
        type == typeof(System.Collections.IEnumerable) && type.IsInstanceOfType(this) ? this
        : type.IsInstanceOfType(Value) && type != typeof(IEnumerable<object>) ? Value
        : type.IsInstanceOfType(this) ? this
        : ModelConverter.Convert(Value, type) ?? throw ModelMembers.Error($"{ModelMembers.Describe(Value)} cannot be used as {type.Name}.");
}
