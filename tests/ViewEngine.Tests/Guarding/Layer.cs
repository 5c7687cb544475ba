using System.Net;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using Jint;

namespace ViewEngine.Tests.Guarding;

internal enum Language
{
    Html,
    Script,
}

/// <summary>One container of a nesting: how an author writes it, and how a parser that is not ours opens it again.</summary>
/// <param name="Outside">The language that it stands in.</param>
/// <param name="Inside">The language of its content, or null for plain text.</param>
/// <param name="Form">Its source, with § for the content.</param>
/// <param name="Spell">Escapes content, choosing at random among the spellings of each character.</param>
/// <param name="Open">Gives the content of source in this form, or null if the source has any other structure.</param>
internal sealed partial record Layer(Language Outside, Language? Inside, string Form, Func<string, Random, string> Spell, Func<string, string> Open)
{
    private const string Scheme = "javascript:";

    public static IReadOnlyList<Layer> All { get; } =
    [
        .. "\"'".SelectMany(quote => new[]
        {
            Attribute("i", "title", quote, inside: null),
            Attribute("b", "onclick", quote, Language.Script),
            Attribute("iframe", "srcdoc", quote, Language.Html),
            ScriptUrl(quote),
        }),
        .. "\"'`".SelectMany(quote => new[]
        {
            ScriptString($"out({quote}§{quote})", inside: null),
            ScriptString($"setTimeout({quote}§{quote})", Language.Script),
            ScriptString($"t.innerHTML = {quote}§{quote}", Language.Html),
        }),
        new(Language.Html, Language.Script, "<script>§</script><hr>", (text, _) => text, html => TextOf(html, "script", "script hr")),
        new(Language.Html, Language.Script, "<svg><script>§</script></svg><hr>", WithEntities, html => TextOf(html, "script", "svg script hr")),
    ];

    public string Around(string content, Random random) => Form.Replace("§", Spell(content, random), StringComparison.Ordinal);

    private static Layer Attribute(string element, string name, char quote, Language? inside) => new(
        Language.Html, inside, $"<{element} {name}={quote}§{quote}></{element}><hr>", WithEntities, html => AttributeOf(html, element, name));

    private static Layer ScriptUrl(char quote) => new(
        Language.Html,
        Language.Script,
        $"<a href={quote}{Scheme}§{quote}></a><hr>",
        (text, random) => WithEntities(WithPercents(text, random), random),
        html => AttributeOf(html, "a", "href") is { } url
            ? WebUtility.UrlDecode(IgnoredInUrl().Replace(url[Scheme.Length..], "").Replace("+", "%2B", StringComparison.Ordinal))
            : null);

    private static Layer ScriptString(string form, Language? inside) => new(
        Language.Script,
        inside,
        form + ", end()",
        (text, random) => WithBackslashes(text, random, allowsOctal: !form.Contains('`')),
        script => ArgumentOf(script) ?? (inside is null ? ArgumentOf(WithoutMalformedEscapes(script)) : null));

    private static string WithEntities(string text, Random random) => Escape(text, random, "&<>\"'\r", character =>
        [$"&#{(int)character};", $"&#x0{(int)character:x};", .. NameOf(character) is { } name ? [$"&{name};"] : Array.Empty<string>()]);

    private static string NameOf(char character) => character switch
    {
        '&' => "amp",
        '<' => "LT",
        '"' => "quot",
        '\'' => "apos",
        '\\' => "bsol",
        '%' => "percnt",
        '`' => "grave",
        '$' => "dollar",
        '\n' => "NewLine",
        _ => null,
    };

    private static string WithPercents(string text, Random random) => Escape(text, random, "%\t\r\n", character => [$"%{(int)character:X2}"]);

    private static string WithBackslashes(string text, Random random, bool allowsOctal) => Escape(text, random, "\\\"'`$<\r\n", character =>
    [
        $"\\x{(int)character:x2}",
        $"\\u{(int)character:X4}",
        $"\\u{{{(int)character:x}}}",
        .. allowsOctal ? ["\\" + Convert.ToString(character, 8).PadLeft(3, '0')] : Array.Empty<string>(),
        .. character is '\\' or '"' or '\'' or '`' ? [$"\\{character}"] : Array.Empty<string>(),
    ]);

    /// <summary>Escapes what must be, and now and then a character that is syntax further in.</summary>
    private static string Escape(string text, Random random, string required, Func<char, string[]> spellings) => string.Concat(text.Select(character =>
        required.Contains(character) || ("\\\"'`$%&\n".Contains(character) && random.Next(3) == 0)
            ? random.GetItems(spellings(character), 1)[0]
            : character.ToString()));

    private static string AttributeOf(string html, string element, string name) =>
        Find(html, element, $"{element} hr") is { Attributes: [var only], TextContent: "" } && only.Name == name ? only.Value : null;

    private static string TextOf(string html, string element, string shape) => Find(html, element, shape)?.TextContent;

    private static AngleSharp.Dom.IElement Find(string html, string element, string shape)
    {
        var body = new HtmlParser().ParseDocument("<!DOCTYPE html><body>" + html).Body;
        bool hasShape = string.Join(' ', body.QuerySelectorAll("*").Select(each => each.LocalName)) == shape && body.ChildNodes.Length == 2;
        return hasShape ? body.QuerySelector(element) : null;
    }

    private static string ArgumentOf(string script)
    {
        const string Page = """
            var calls = [], out = text => calls.push(text), setTimeout = out, hit = () => calls.push(0), end = () => calls.push("end");
            var t = { set innerHTML(text) { out(text); } };
            """;
        using var engine = new Engine();
        try
        {
            object calls = engine.Execute(Page).Execute(script).Evaluate("calls").ToObject();
            return calls is object[] and [string argument, "end"] ? argument : null;
        }
        catch (Exception exception) when (exception is Jint.Runtime.JavaScriptException or Acornima.ParseErrorException)
        {
            return null;
        }
    }

    // The innermost string keeps its own escapes, and a malformed one is a syntax error that closes nothing.
    private static string WithoutMalformedEscapes(string script) =>
        AnyEscape().Replace(script, escape => escape.Value[1] is 'x' or 'u' or (>= '0' and <= '9') ? "_" : escape.Value);

    [GeneratedRegex(@"\\.", RegexOptions.Singleline)]
    private static partial Regex AnyEscape();

    [GeneratedRegex("[\t\r\n]")]
    private static partial Regex IgnoredInUrl();
}
