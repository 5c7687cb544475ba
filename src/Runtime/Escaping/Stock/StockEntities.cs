using System.Net;
using System.Text.RegularExpressions;

namespace ViewEngine.Escaping;

/// <summary>
/// The entities of stock Razor that keep a script's string harmless when unseen code hands it to <c>innerHTML</c>.
/// </summary>
internal static partial class StockEntities
{
    public static readonly EscapeTable Table = new(EntityFor, NonAscii.Unchanged);

    /// <summary>
    /// The text that HTML stands for, but with those entities kept: <c>&lt;b&gt;K&amp;#xF6;ln &amp;lt;3</c> gives
    /// <c>&lt;b&gt;Köln &amp;lt;3</c>.
    /// </summary>
    public static string DecodeOthers(string html) =>
        Reference().Replace(html, reference => Table.Escape(WebUtility.HtmlDecode(reference.Value)));

    private static string? EntityFor(char character) => character switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#x27;",
        _ => null,
    };

    [GeneratedRegex("&#?[0-9A-Za-z]+;")]
    private static partial Regex Reference();
}
