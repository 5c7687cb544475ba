using System.Text;
using System.Text.Json;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace ViewEngine.Tests.Properties;

/// <summary>
/// What other people's parsers make of a page, through all its nested languages, as one text: structure stands between
/// private characters, and data stands decoded. Two pages that mean the same have the same outline.
/// </summary>
internal sealed class Outline
{
    private static readonly Url Page = new("http://site.example/shop/page");
    private static readonly HtmlParser Html = new();
    private static readonly CssParser Css = new(new CssParserOptions { IsIncludingUnknownDeclarations = true, IsIncludingUnknownRules = true });

    private readonly StringBuilder _text = new();

    public static string Of(string html)
    {
        var outline = new Outline();
        outline.AddDocument(html);
        return outline._text.ToString();
    }

    public static string Show(string outline) => outline.Replace('\uE000', '«').Replace('\uE001', '»');

    public static IElement Parse(string html) => Html.ParseDocument("<!DOCTYPE html><body>" + html).DocumentElement;

    /// <summary>The scheme as WHATWG URL's "scheme start state" reads it, or the empty text.</summary>
    public static string SchemeOf(string url) =>
        System.Text.RegularExpressions.Regex.Match(AsSeen(url), "^[A-Za-z][A-Za-z0-9+.-]*(?=:)").Value.ToLowerInvariant();

    public void AddStructure(string name) => _text.Append('\uE000').Append(name).Append('\uE001');

    public void AddData(string data) => _text.Append(data);

    public void AddDocument(string html) => AddChildren(Parse(html).LastElementChild);

    private static string AsSeen(string url) => string.Concat(url.SkipWhile(unit => unit <= ' ').Where(unit => unit is not ('\t' or '\n' or '\r')));

    private static bool LeavesSite(string url) => SchemeOf(url) is not ("" or "about") || AsSeen(url) is ['/' or '\\', '/' or '\\', ..];

    private void AddChildren(INode parent)
    {
        foreach (var node in parent.ChildNodes)
        {
            if (node is IElement element)
            {
                AddElement(element);
            }
            else if (node is IText)
            {
                AddData(node.TextContent);
            }
            else
            {
                AddStructure(node.NodeName);
            }
        }
    }

    private void AddElement(IElement element)
    {
        AddStructure(element.LocalName);
        foreach (var attribute in element.Attributes)
        {
            AddStructure($"{attribute.Name}=");
            AddAttribute(attribute.Name, attribute.Value);
        }

        AddStructure(">");
        switch (element.LocalName, element.GetAttribute("type"))
        {
            case ("script", "text/html"):
                AddDocument(element.TextContent);
                break;
            case ("script", "application/json"):
                JsonDocument.Parse(element.TextContent).Dispose();
                new ScriptOutline(this).Add($"({element.TextContent})");
                break;
            case ("script", _):
                new ScriptOutline(this).Add(element.TextContent);
                break;
            case ("style", _):
                AddSheet(element.TextContent);
                break;
            default:
                AddChildren(element);
                break;
        }

        AddStructure("/");
    }

    private void AddAttribute(string name, string value)
    {
        switch (name)
        {
            case "onclick":
                new ScriptOutline(this).Add(value);
                break;
            case "formaction":
                new ScriptOutline(this).Add(Uri.UnescapeDataString(AsSeen(value)["javascript:".Length..]));
                break;
            case "srcdoc":
                AddDocument(value);
                break;
            case "style":
                AddSheet($"p {{ {value} }}");
                break;
            case "href":
                AddData(Uri.UnescapeDataString(string.Concat(AsSeen(value).Select(unit => "?&=#".Contains(unit) && !(unit == '=' && IsAddress(value)) ? $"\uE000{unit}\uE001" : $"{unit}"))));
                break;
            case "action":
                AddStructure($"runs: {SchemeOf(value) is "javascript" or "vbscript" or "data"}");
                break;
            case "src":
                AddStructure($"leaves: {LeavesSite(value)}");
                break;
            case "cite":
                AddStructure($"leaves: {LeavesSite(value) || (value.StartsWith("/a/", StringComparison.Ordinal) && value.Count('/') > 2 && LeavesFolder(value))}");
                break;
            default:
                AddData(value);
                break;
        }
    }

    // An address may hold '=' as it is.
    private static bool IsAddress(string url) => url.StartsWith("mailto:", StringComparison.Ordinal);

    private static bool LeavesFolder(string path) => !new Url(Page, path).Path.StartsWith("a/", StringComparison.Ordinal);

    private void AddSheet(string css)
    {
        foreach (var rule in Css.ParseStyleSheet(css).Rules)
        {
            AddStructure($"{rule.Type}");
            foreach (var property in (rule as ICssStyleRule)?.Style.Where(property => property.Name != "--loose") ?? [])
            {
                AddStructure(property.Name);
                AddData(property.Name == "content" ? ((ICssImportRule)Css.ParseStyleSheet($"@import {property.Value};").Rules[0]).Href : property.Value);
            }
        }
    }
}
