using System.Text.Json;
using System.Text.RegularExpressions;

namespace ViewEngine.AspNetCore.Tests.Differential;

/// <summary>The model of generated templates, and what their author means by each of its values.</summary>
public sealed partial record FlowModel(string A, string B)
{
    private const char FirstMask = '\uE000';

    // The expression in Razor, and the script that it stands for.
    private static readonly Dictionary<string, (string Razor, string Meant)> Constants = new()
    {
        ["count"] = ("@(Model.Count)", "42"),
        ["negative"] = ("@(-Model.Count)", " -42"),
        ["fraction"] = ("@(Model.Count / 8.0)", "5.25"),
        ["formatted"] = ("@(Model.Count.ToString(\"F0\"))", "42"),
        ["flag"] = ("@(Model.No.ToString().ToLower())", "false"),
        ["chosen"] = ("@(Model.No ? \"true\" : \"false\")", "false"),
        ["joined"] = ("@(string.Join(\",\", Model.Ids))", "3,5"),
        ["list"] = ("@(Model.Ids)", "[3,5]"),
        ["flagText"] = ("@(Model.FlagText)", "false"),
        ["countText"] = ("@(Model.CountText)", "42"),
        ["idsText"] = ("@(Model.IdsText)", "3, 5"),
    };

    /// <summary>What applications really hold. None starts or ends with a space, which <see cref="Mask"/> hides from <c>trim</c>.</summary>
    public static IReadOnlyList<string> Ordinary { get; } =
    [
        "word", "", "a b-c_d.e", "/shop/list?p=1", "50% (net); a=b, c:d #1 *!{x}[y]", "Tom & Jerry", "O'Neil", "say \"hi\" <3 > 2",
        "Köln 你好 🙂 1+1", "two\nlines", "a`b",
    ];

    public static IReadOnlyList<string> Hostile { get; } =
    [
        "<img src=x onerror=hit()>", "\" onclick=\"hit()", "' onclick='hit()", "x onclick=hit()", "'-hit()-'", "\"-hit()-\"", "`-hit()-`",
        "${hit()}", "hit()", "javascript:hit()", "\",\"admin\":\"1", "\"],[id=\"x", "</script></textarea>--><img src=x onerror=hit()>",
        "ends in \\",
    ];

    public static IReadOnlyList<string> WithReferences { get; } = ["&lt;b&gt;", "&#39;-hit()-&#39;"];

    public bool Yes { get; } = true;

    public bool No { get; }

    public int Count { get; } = 42;

    public IReadOnlyList<int> Ids { get; } = [3, 5];

    public string FlagText { get; } = "false";

    public string CountText { get; } = "42";

    public string IdsText { get; } = "3, 5";

    public static string ToRazor(string source) => Values().Replace(source, value => value.Groups[1].Value switch
    {
        "A" or "bareA" => "@(Model.A)",
        "B" => "@(Model.B)",
        var name => Constants[name].Razor,
    });

    /// <summary>
    /// Moves ASCII punctuation and spaces to private characters, one for one. No parser then finds syntax in the text, and
    /// it keeps its length and its letters. So a page with masked values does what its author means, with no encoder's help.
    /// </summary>
    public static string Mask(string text) =>
        string.Concat(text.Select(each => char.IsAscii(each) && !char.IsAsciiLetterOrDigit(each) ? (char)(FirstMask + each) : each));

    public static string Unmask(string text) =>
        string.Concat(text.Select(each => each is >= FirstMask and < (char)(FirstMask + 128) ? (char)(each - FirstMask) : each));

    public string ToMaskedPage(string meant) => Values().Replace(meant, value => value.Groups[1].Value switch
    {
        "A" => Mask(A),
        "bareA" => $"'{Mask(A)}'",
        "B" => Mask(B),
        var name => Constants[name].Meant,
    });

    public override string ToString() => $"A = {Quote(A)}, B = {Quote(B)}";

    private static string Quote(string text) => $"\"{JsonEncodedText.Encode(text, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    [GeneratedRegex(@"«(\w+)»")]
    private static partial Regex Values();
}
