using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace ViewEngine.Escaping;

/// <summary>Numbers, booleans and dates as programs read them: the forms of XML Schema and ISO 8601.</summary>
internal static class InvariantText
{
    private const string DateAndTime = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNumber<T>(T value) =>
        value is int or long or decimal or double or float or short or byte or sbyte or ushort or uint or ulong
            or nint or nuint or Half or Int128 or UInt128 or BigInteger;

    public static string Of(bool flag) => flag ? "true" : "false";

    /// <returns>Null if the value is no number, boolean, date or time.</returns>
    public static string? Of(object? value) => value switch
    {
        bool flag => Of(flag),
        DateTime or DateTimeOffset => ((IFormattable)value).ToString(DateAndTime, CultureInfo.InvariantCulture),
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        _ => OfNumber(value),
    };

    /// <returns>Null if the value is no number.</returns>
    public static string? OfNumber(object? value) => value switch
    {
        // A JSON number with more digits than any numeric type keeps.
        IModelView { Value: JsonElement { ValueKind: JsonValueKind.Number } number } => number.GetRawText(),
        IFormattable number when IsNumber(value) => number.ToString(null, CultureInfo.InvariantCulture),
        _ => null,
    };
}
