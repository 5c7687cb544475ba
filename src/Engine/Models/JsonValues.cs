using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using ViewEngine.Escaping;

namespace ViewEngine.Models;

/// <summary>
/// JSON as dynamic code sees it: real strings, booleans and numbers, and views of objects and arrays.
/// </summary>
internal static class JsonValues
{
    // Parsing and printing a BigInteger takes more than linear time.
    private const int LongestInteger = 1000;

    public static object? Read(object json) => Read(ElementOf(json)!.Value);

    /// <returns>Null if it is not JSON.</returns>
    public static JsonElement? ElementOf(object value) => value switch
    {
        JsonElement element => element,
        JsonDocument document => document.RootElement,
        JsonNode node => JsonElement.Parse(node.ToJsonString(), new() { MaxDepth = int.MaxValue }),
        _ => null,
    };

    /// <summary>The text of a model; for JSON, without the spacing and comments of its file.</summary>
    public static string? TextOf(object value) =>
        value is JsonElement element ? ScriptJson.Write(element) : value.ToString();

    private static object? Read(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => ReadObject(element),
        JsonValueKind.Array => new ListView(element, element.EnumerateArray()),
        JsonValueKind.String => ReadString(element),
        JsonValueKind.Number => ReadNumber(element),
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        _ => null,
    };

    private static DictionaryView ReadObject(JsonElement element)
    {
        // A view of an array reads no item yet, so this goes only as deep as objects contain objects.
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        Dictionary<string, object?> members = [];
        foreach (var property in element.EnumerateObject())
        {
            members[property.Name] = Read(property.Value);
        }

        return DictionaryView.Of(element, members);
    }

    private static string ReadString(JsonElement element)
    {
        try
        {
            return element.GetString()!;
        }
        catch (InvalidOperationException exception) when (exception is not ObjectDisposedException)
        {
            // Half a surrogate pair, as JavaScript writes for a string cut in the middle of an emoji. JSON's escapes
            // are a subset of those of regular expressions.
            return System.Text.RegularExpressions.Regex.Unescape(element.GetRawText()[1..^1]);
        }
    }

    /// <summary>
    /// The first of the usual types that keeps every digit: <c>7</c> is an int, <c>1.5</c> a decimal, and <c>1e300</c>
    /// a double.
    /// </summary>
    private static object ReadNumber(JsonElement element)
    {
        if (element.TryGetInt32(out int small))
        {
            return small;
        }

        if (element.TryGetInt64(out long large))
        {
            return large;
        }

        string text = element.GetRawText();
        string digits = SignificantDigits(text);
        var invariant = CultureInfo.InvariantCulture;
        if (element.TryGetDecimal(out decimal exact) && SignificantDigits(exact.ToString(invariant)) == digits)
        {
            return exact;
        }

        if (text.Length <= LongestInteger
            && BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, invariant, out var integer))
        {
            return integer;
        }

        if (element.TryGetDouble(out double real) && SignificantDigits(real.ToString(invariant)) == digits)
        {
            return real;
        }

        return new LongNumber(element);
    }

    /// <summary><c>-0.0120e5</c> gives <c>12</c>.</summary>
    private static string SignificantDigits(string number) =>
        number.Split('e', 'E')[0].Replace(".", "", StringComparison.Ordinal).TrimStart('-').Trim('0');
}
