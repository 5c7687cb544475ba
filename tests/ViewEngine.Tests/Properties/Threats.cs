using Acornima;
using Acornima.Ast;
using AngleSharp.Dom;

namespace ViewEngine.Tests.Properties;

/// <summary>The little that must stay the same in any page, however malformed: its elements, and the calls in its scripts.</summary>
internal static class Threats
{
    private const string Unreadable = "unreadable";
    private const string End = "the end of the page";

    public static List<string> Of(string html)
    {
        List<string> found = [];
        Add(Outline.Parse(html + "<hr id=last>"), found);
        return found;
    }

    /// <summary>A value may spoil a script that makes no sense anyway, but may never add to what runs.</summary>
    public static bool Differ(List<string> harmless, List<string> hostile) =>
        harmless.Contains(End) != hostile.Contains(End)
        || hostile.Where(threat => threat != Unreadable).CountBy(threat => threat)
            .Any(each => each.Value > harmless.Count(threat => threat == each.Key) && !(each.Key == "call f" && harmless.Contains(Unreadable)));

    private static void Add(IElement element, List<string> found)
    {
        if (element.LocalName is "img" or "script" or "style")
        {
            found.Add(element.LocalName);
        }

        if (element.Id == "last")
        {
            found.Add(End);
        }

        if (element.LocalName == "script" && element.GetAttribute("type") != "text/html")
        {
            AddCalls(element.TextContent, found);
        }

        foreach (var attribute in element.Attributes)
        {
            if (attribute.Name == "onclick")
            {
                found.Add("handler");
                AddCalls(attribute.Value, found);
            }
            else if (attribute.Name == "href" && Outline.SchemeOf(attribute.Value) is "javascript" or "data")
            {
                found.Add("script URL");
                AddCalls(Uri.UnescapeDataString(attribute.Value.Split(':', 2)[1]), found);
            }
        }

        foreach (var child in (element as AngleSharp.Html.Dom.IHtmlTemplateElement)?.Content.Children ?? element.Children)
        {
            Add(child, found);
        }
    }

    private static void AddCalls(string code, List<string> found)
    {
        try
        {
            AddCalls(ScriptOutline.Parse(code), found);
        }
        catch (ParseErrorException)
        {
            found.Add(Unreadable);
        }
    }

    private static void AddCalls(Acornima.Ast.Node node, List<string> found)
    {
        if (node is CallExpression { Callee: Identifier { Name: "hit" or "f" } callee })
        {
            found.Add($"call {callee.Name}");
        }

        foreach (var child in node.ChildNodes)
        {
            AddCalls(child, found);
        }
    }
}
