namespace ViewEngine;

/// <summary>A view as a controller asks for it. Each part is one folder or file name.</summary>
/// <param name="Namespace">The group of controllers, such as <c>admin</c>, or null.</param>
/// <param name="Controller">The controller, such as <c>event</c>.</param>
/// <param name="Name">The view, such as <c>index</c>.</param>
public sealed record ViewName(string? Namespace, string Controller, string Name);
