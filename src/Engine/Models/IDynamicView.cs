using System.Collections;
using System.Dynamic;
using System.Linq.Expressions;

namespace ViewEngine.Models;

/// <summary>
/// What dynamic code can do with a model. By default it reaches the model's own members, whatever their type's
/// visibility.
/// </summary>
internal interface IDynamicView : IModelView, IDynamicMetaObjectProvider
{
    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) =>
        new ViewBinding(parameter, this);

    object? GetMember(string name) =>
        ModelMembers.TryGet(Value, name, out object? member) ? member : throw ModelErrors.MissingMember(Value, name);

    object? GetIndex(object?[] indexes) => ModelMembers.Invoke(Value, ModelMembers.IndexerGetter, indexes);

    object? Invoke(string name, object?[] arguments) => ModelMembers.Invoke(Value, name, arguments);

    /// <summary>A cast, an assignment to a typed variable, or the start of a <c>foreach</c>.</summary>
    object? ConvertTo(Type type)
    {
        // A loop must go through the view, so that the items get their views too.
        if (type == typeof(IEnumerable) && this is IEnumerable)
        {
            return this;
        }

        if (type.IsInstanceOfType(Value) && type != typeof(IEnumerable<object>))
        {
            return Value;
        }

        if (type.IsInstanceOfType(this))
        {
            return this;
        }

        return ModelConverter.Convert(Value, type) ?? throw ModelErrors.About(Value, $"cannot be used as {type.Name}.");
    }
}
