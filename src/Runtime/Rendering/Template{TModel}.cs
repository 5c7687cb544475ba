using ViewEngine.Shared;

namespace ViewEngine;

/// <summary>The base class of a template.</summary>
/// <typeparam name="TModel">The type that <c>@model</c> names, or <c>dynamic</c>.</typeparam>
public abstract class Template<TModel> : Template
{
    /// <summary>The model that the template was given.</summary>
    public TModel Model { get; internal set; } = default!;

    internal override object? UntypedModel => Model;

    private protected override void ClearModel() => Model = default!;

    private protected override void SetUntypedModel(object? model)
    {
        if (model is TModel typed && typeof(TModel) != typeof(object))
        {
            Model = typed;
        }
        else
        {
            ConvertModel(model);
        }
    }

    private void ConvertModel(object? model)
    {
        if (typeof(TModel) == typeof(object))
        {
            Model = (TModel)Context.Host.ToDynamic(model)!;
            return;
        }

        model = model is IModelView view and not TModel ? view.Value : model;
        Model = model switch
        {
            TModel typed => typed,
            null when default(TModel) is null => default!,
            not null when Context.Host.ConvertModel(model, typeof(TModel)) is TModel converted => converted,
            _ => throw new RenderException(
                DiagnosticCodes.Model,
                $"{Definition.Path} takes a model of type {typeof(TModel)}, and was given {Describe(model)}."),
        };

        static string Describe(object? model) => model is null ? "null" : $"a {model.GetType()}";
    }
}
