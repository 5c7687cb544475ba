using Acornima.Ast;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace ViewEngine.Tests.CodeUnits;

/// <summary>Other people's parsers, each putting encoded text into its place and returning what it reads there.</summary>
internal static class Readers
{
    public static string Element(string tag, string encoded) => OnlyNode($"<{tag}>{encoded}</{tag}>").TextContent;

    public static string Attribute(string quote, string encoded) =>
        Assert.Single(((IElement)OnlyNode($"<p title={quote}{encoded}{quote}></p>")).Attributes).Value;

    public static string CharacterData(string encoded) => OnlyNode($"<svg><![CDATA[{encoded}]]></svg>").TextContent;

    public static string Comment(string encoded) => Element("p", Assert.IsAssignableFrom<IComment>(OnlyNode($"<!--{encoded}-->")).Data);

    public static string DataBlock(string encoded) => Element("p", Element("script", encoded));

    public static string ScriptString(string quote, string encoded) => Script($"{quote}{encoded}{quote}") switch
    {
        StringLiteral literal => literal.Value,
        TemplateLiteral template => Assert.Single(template.Quasis).Value.Cooked,
        var other => throw new InvalidOperationException($"It became a {other.Type}."),
    };

    /// <summary>Reads a pattern that has only letters, digits, spaces and escapes, which mean the same in a string.</summary>
    public static string Pattern(string encoded)
    {
        Assert.DoesNotMatch(@"[\^$.*+?()[\]{}|/,:=!<>-]|\\(?!u[0-9A-F]{4})", encoded);
        return ScriptString("\"", encoded);
    }

    public static string ScriptComment(string encoded) =>
        Script($"/* *{encoded}/ */ //{encoded}\n0") is NumericLiteral ? ScriptString("\"", encoded) : null;

    public static string StyleString(string open, string encoded, string close) =>
        Assert.IsAssignableFrom<ICssImportRule>(Assert.Single(Sheet($"@import {open}{encoded}{close};"))).Href;

    /// <summary>AngleSharp refuses the C1 controls here, which CSS Syntax Level 3 allows, so they are escaped for it.</summary>
    public static string StyleUrl(string encoded) =>
        StyleString("url(", string.Concat(encoded.Select(unit => unit is >= '\x80' and <= '\x9F' ? $"\\{(int)unit:X} " : $"{unit}")), ")");

    public static bool SelectsById(string encoded, string id)
    {
        var document = new HtmlParser().ParseDocument("<!DOCTYPE html>");
        document.Body.Id = id;
        return document.Body.Matches("#" + Element("style", encoded));
    }

    public static Expression Script(string code) => new Acornima.Parser().ParseExpression(Element("script", code));

    public static ICssRule[] Sheet(string css) => [.. new CssParser().ParseStyleSheet(Element("style", css)).Rules];

    private static AngleSharp.Dom.INode OnlyNode(string html) => Assert.Single(new HtmlParser().ParseDocument("<!DOCTYPE html><body>" + html).Body.ChildNodes);
}
