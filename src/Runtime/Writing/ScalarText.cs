using System.Globalization;
using System.Text.Json;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;

namespace ViewEngine.Writing;

/// <summary>Numbers, booleans and dates in the kinds besides HTML.</summary>
internal static class ScalarText
{
    /// <returns>Whether the value was one of these, or has a literal in the site's language.</returns>
    public static bool TryWrite(ChainWriter writer, OutputSite site, StrictEncoder encoder, object? value)
    {
        try
        {
            if (encoder.Literal?.Invoke(value) is { } literal)
            {
                writer.WriteLiteral(site, literal);
                return true;
            }
        }
        catch (UnwritableException exception)
        {
            throw site.Error(MediaCodes.UnwritableCharacter, exception.Message);
        }

        string? text = !encoder.IsForPeople ? ForPrograms(value) : ScriptScalars.IsNumber(value) ? value!.ToString() : null;
        if (text is not null)
        {
            writer.WriteValue(site, text);
        }

        return text is not null;
    }

    public static string? OfNumber(object? value) => value switch
    {
        IModelView { Value: JsonElement { ValueKind: JsonValueKind.Number } number } => number.GetRawText(),
        _ => ScriptScalars.IsNumber(value) ? ((IFormattable)value!).ToString(null, CultureInfo.InvariantCulture) : null,
    };

    /// <summary>The form that XML Schema and ISO 8601 give a value, or null if it is not a scalar.</summary>
    public static string? ForPrograms(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        DateTime or DateTimeOffset => ((IFormattable)value).ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        _ => OfNumber(value),
    };
}
