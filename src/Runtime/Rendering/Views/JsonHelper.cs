using System.Text.Json;
using ViewEngine.Escaping;

namespace ViewEngine.Views;

/// <summary>A template's <c>Json</c>, for views written for MVC. A bare value in a script is JSON without it.</summary>
public sealed class JsonHelper
{
    private static readonly JsonSerializerOptions WebOptions = ScriptJson.CreateOptions(JsonSerializerDefaults.Web);

    private readonly EscapingOptions _options;

    internal JsonHelper(EscapingOptions options) => _options = options;

    /// <summary>
    /// The value as JSON with camel-case names, as in MVC, and with no character that HTML would act on.
    /// </summary>
    public HtmlString Serialize(object? value) => new(ScriptJson.Serialize(value, _options.JsonOptions ?? WebOptions));
}
