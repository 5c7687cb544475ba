using System.Text.Json;
using ViewEngine.Escaping;

namespace ViewEngine.Writing;

/// <summary>A value that the template escaped for a script's string itself, as stock Razor needs.</summary>
/// <param name="Source">What the template's encoder gave.</param>
/// <param name="Text">The value again.</param>
internal sealed record ScriptEscapedText(string Source, string Text)
{
    /// <returns>Null if the text is not what such an encoder gives.</returns>
    public static ScriptEscapedText? Read(string source)
    {
        try
        {
            return new(source, JsonElement.Parse($"\"{source}\"").GetString()!);
        }
        catch (Exception exception) when (exception is JsonException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>What a script gets under stock Razor, whose entities do not reach a <c>\u003C</c>.</summary>
    public string WithStockEntities() => ScriptStringSource.Read(StockEntities.Table.Escape(Source)).Text;

    public override string ToString() => Text;
}
