using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using ViewEngine.Shared;

namespace ViewEngine.Models;

/// <summary>The errors of a template that asks a dynamic model for something that it does not have.</summary>
internal static class ModelErrors
{
    private const int NamesShown = 12;

    public static RenderException Error(string message) => new(DiagnosticCodes.Model, message);

    /// <summary>An error that starts with what the model is, such as "The JSON array" or "The dictionary".</summary>
    public static RenderException About(object model, string rest) => Error($"{Describe(model)} {rest}");

    /// <param name="model">The model.</param>
    /// <param name="name">What was asked for.</param>
    /// <param name="names">What it has, or null for its properties and fields.</param>
    /// <param name="advice">A sentence to append if no name is close, with a space before it.</param>
    public static RenderException MissingMember(
        object model,
        string name,
        IEnumerable<string>? names = null,
        string advice = "")
    {
        string[] known = [.. names ?? ModelMembers.NamesOf(model.GetType())];
        string suggestion = Spelling.Suggest(name, known);
        string hint = suggestion.Length > 0 ? suggestion : ListNames(known) + advice;
        return About(model, $"has no member '{name}'.{hint}");
    }

    public static RenderException MissingMethod(object model, string name)
    {
        string hint = IsLinqMethod(name)
            ? " C# finds no extension methods on a dynamic value, "
                + $"so cast it first: ((IEnumerable<dynamic>)value).{name}(...)."
            : Spelling.Suggest(name, model.GetType().GetMethods().Select(method => method.Name));
        return About(model, $"has no method '{name}'.{hint}");
    }

    public static RenderException NoOverload(Type type, string name) =>
        Error($"No method '{name}' of {type.Name} takes these arguments. Cast them, or declare the type with @model.");

    public static bool IsLinqMethod(string name) => typeof(Enumerable).GetMember(name).Length > 0;

    private static string ListNames(string[] names) => names.Length switch
    {
        0 => "",
        <= NamesShown => $" It has: {string.Join(", ", names)}.",
        _ => $" It has: {string.Join(", ", names.Take(NamesShown))} and more.",
    };

    private static string Describe(object model) => model switch
    {
        JsonElement json => $"The JSON {json.ValueKind.ToString().ToLowerInvariant()}",
        IDictionary or IDictionary<string, object> => "The dictionary",
        IEnumerable => "The list",
        _ when model.GetType().IsDefined(typeof(CompilerGeneratedAttribute)) => "The anonymous object",
        _ => $"The {model.GetType().Name.Split('`')[0]}",
    };
}
