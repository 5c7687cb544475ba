namespace ViewEngine;

/// <summary>
/// A stand-in that gives dynamic code access to a model. Writes and typed models use the model itself.
/// </summary>
internal interface IModelView
{
    object Value { get; }
}
