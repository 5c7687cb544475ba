using System.Reflection;
using System.Text;
using ViewEngine.Escaping;

namespace ViewEngine.Tests.CodeUnits;

/// <summary>The encoders and the texts that go through them.</summary>
internal static class Samples
{
    /// <summary>Found by reflection, so that a new encoder is tested without anyone's listing it.</summary>
    public static readonly ContentEncoder[] Encoders =
    [
        .. from type in typeof(ContentEncoder).Assembly.GetTypes()
           from field in type.GetFields(BindingFlags.Public | BindingFlags.Static)
           where field.FieldType.IsAssignableTo(typeof(ContentEncoder))
           select (ContentEncoder)field.GetValue(null),
    ];

    /// <summary>Chains whose tables merge into one pass, and some that cannot.</summary>
    public static readonly string[] NestedChains =
    [
        "TextInJavaScript JavaScriptInScriptElement",
        "TextInSingleQuotedJavaScript TextInHtmlAttribute",
        "TextInHtml TextInJavaScript JavaScriptInScriptElement",
        "TextInHtml TextInHtmlAttribute",
        "TextInUrl TextInHtmlAttribute",
        "TextInJavaScript JavaScriptInUrl TextInUnquotedHtmlAttribute",
        "TextInUrl TextInCssUrl TextInHtmlAttribute",
        "TextInJavaScriptRegex TextInHtmlAttribute TextInHtmlAttribute",
        "ValueInJavaScript TextInHtmlAttribute",
        "TextInHtmlComment TextInJavaScriptTemplate JavaScriptInScriptElement",
    ];

    public static readonly int[] OffsetsAroundVectors = [0, 1, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65];

    /// <summary>ASCII, the edges of UTF-8's lengths, and units that a careless narrowing would take for ASCII.</summary>
    public static readonly string[] Telling =
    [
        .. Enumerable.Range(0, 0x82).Select(unit => $"{(char)unit}"),
        .. "\u00A0\u00BC\u00FF\u0100\u013C\u0161\u07FF\u0800\u2027\u2028\u2029\u202A\u3C00\u6161\u7FFF\u8000\u803C\u8061".Select(unit => $"{unit}"),
        .. "\uD7FF\uD800\uDBFF\uDC00\uDFFF\uE000\uFEFF\uFF3C\uFFFD\uFFFE\uFFFF".Select(unit => $"{unit}"),
        "\uD800\uDC00", "\uD83D\uDE42", "\uDBFF\uDFFF", "\uDC00\uD800", "\uD800\uD83D\uDE42",
    ];

    public static IEnumerable<char> All => Enumerable.Range(0, 0x10000).Select(unit => (char)unit);

    /// <summary>Every code unit, with no two surrogates side by side, and then some pairs.</summary>
    public static string Everything { get; } =
        string.Concat(All.Select(unit => char.IsSurrogate(unit) ? $"{unit}x" : $"{unit}")) + "\uD800\uDC00\uD83D\uDE42\uDBFF\uDFFF";

    public static TheoryData<string> EncoderNames => [.. Encoders.Select(encoder => encoder.Name)];

    /// <summary>What is left of a text in UTF-8, which has no lone surrogates.</summary>
    public static string WellFormed(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));

    public static string Show(string text) => string.Concat(text.Select(unit => unit is >= ' ' and <= '~' ? $"{unit}" : $"\\u{(int)unit:X4}"));
}
