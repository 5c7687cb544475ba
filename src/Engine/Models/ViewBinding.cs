using System.Dynamic;
using System.Linq.Expressions;

namespace ViewEngine.Models;

/// <summary>
/// Binds dynamic operations to an <see cref="IDynamicView"/>. Unlike <see cref="DynamicObject"/> it does not ask C#
/// first, which is slow and would let the view's own members hide the model's.
/// </summary>
internal sealed class ViewBinding(Expression expression, IDynamicView view)
    : DynamicMetaObject(expression, BindingRestrictions.Empty, view)
{
    public override DynamicMetaObject BindGetMember(GetMemberBinder binder) =>
        Bound(Call(nameof(IDynamicView.GetMember), Expression.Constant(binder.Name)));

    public override DynamicMetaObject BindGetIndex(GetIndexBinder binder, DynamicMetaObject[] indexes) =>
        Bound(Call(nameof(IDynamicView.GetIndex), AsArray(indexes)));

    public override DynamicMetaObject BindSetMember(SetMemberBinder binder, DynamicMetaObject value) =>
        throw ReadOnly();

    public override DynamicMetaObject BindSetIndex(
        SetIndexBinder binder,
        DynamicMetaObject[] indexes,
        DynamicMetaObject value) =>
        throw ReadOnly();

    public override DynamicMetaObject BindConvert(ConvertBinder binder)
    {
        var converted = Call(nameof(IDynamicView.ConvertTo), Expression.Constant(binder.Type, typeof(Type)));
        return Bound(Expression.Convert(converted, binder.Type));
    }

    /// <summary>
    /// Binds <c>view.TryFind(key, out found)</c> as:
    /// <code>
    /// arguments = [key, found];
    /// result = view.Invoke("TryFind", arguments);
    /// found = arguments[1];
    /// return result;
    /// </code>
    /// </summary>
    public override DynamicMetaObject BindInvokeMember(InvokeMemberBinder binder, DynamicMetaObject[] args)
    {
        var arguments = Expression.Variable(typeof(object[]));
        var result = Expression.Variable(typeof(object));
        List<Expression> steps =
        [
            Expression.Assign(arguments, AsArray(args)),
            Expression.Assign(result, Call(nameof(IDynamicView.Invoke), Expression.Constant(binder.Name), arguments)),
        ];
        for (int index = 0; index < args.Length; index++)
        {
            if (args[index].Expression is ParameterExpression { IsByRef: true } output)
            {
                var argument = Expression.ArrayIndex(arguments, Expression.Constant(index));
                steps.Add(Expression.Assign(output, Expression.Convert(argument, output.Type)));
            }
        }

        return Bound(Expression.Block([arguments, result], [.. steps, result]));
    }

    /// <summary>Binds <c>==</c> and <c>!=</c> to <c>Equals</c>, since one model can have several views.</summary>
    public override DynamicMetaObject BindBinaryOperation(BinaryOperationBinder binder, DynamicMetaObject arg)
    {
        if (binder.Operation is not (ExpressionType.Equal or ExpressionType.NotEqual))
        {
            return base.BindBinaryOperation(binder, arg);
        }

        var equals = Expression.Call(typeof(object), nameof(Equals), null, AsObject(this), AsObject(arg));
        Expression answer = binder.Operation == ExpressionType.Equal ? equals : Expression.Not(equals);
        return Bound(Expression.Convert(answer, typeof(object)));
    }

    private static RenderException ReadOnly() => ModelErrors.Error(
        "This model cannot be changed through a dynamic value. "
        + "Use a variable or ViewBag, or declare its type with @model.");

    private static UnaryExpression AsObject(DynamicMetaObject value) =>
        Expression.Convert(value.Expression, typeof(object));

    private static NewArrayExpression AsArray(DynamicMetaObject[] values) =>
        Expression.NewArrayInit(typeof(object), Array.ConvertAll(values, AsObject));

    private MethodCallExpression Call(string method, params Expression[] arguments) => Expression.Call(
        Expression.Convert(Expression, typeof(IDynamicView)),
        typeof(IDynamicView).GetMethod(method)!,
        arguments);

    private DynamicMetaObject Bound(Expression result) =>
        new(result, BindingRestrictions.GetTypeRestriction(Expression, LimitType));
}
