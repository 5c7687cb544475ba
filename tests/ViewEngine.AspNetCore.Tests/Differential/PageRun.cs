using System.Text.RegularExpressions;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Jint;
using Jint.Runtime;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Differential;

/// <summary>What a page did when Jint ran its scripts, then its handlers, then its timers.</summary>
internal sealed partial class PageRun
{
    private static readonly Prepared<Acornima.Ast.Script> Browser = Jint.Engine.PrepareScript(EscapingCases.ReadResource("page.js"));
    private static readonly HtmlParser Parser = new();

    private readonly Dictionary<string, string> _shown = [];

    // Each element, attribute, key and the like that a string gave rise to.
    private readonly HashSet<string> _structure = [];
    private bool _valueRan;

    private PageRun(string html, string field, bool isMasked)
    {
        using var engine = new Jint.Engine();
        engine.SetValue("host", new Host(this)).SetValue("field", new { value = isMasked ? FlowModel.Mask(field) : field }).Execute(Browser);
        if (isMasked)
        {
            // What these make of a value is a value too. Both leave "'" as it is, for instance.
            engine.SetValue("mask", FlowModel.Mask).SetValue("unmask", FlowModel.Unmask).Execute("""
                for (const convert of [encodeURIComponent, decodeURIComponent]) window[convert.name] = text => mask(convert(unmask(text)));
                """);
        }

        var document = Parser.ParseDocument(html);
        AddStructure("page", document.All);
        document.Scripts.ToList().ForEach(script => Run(engine, script.Text));
        HandlersOf(document.All).ToList().ForEach(handler => Run(engine, $"(function () {{ {handler}\n}})()"));
        RunTimers(engine);
        Run(engine, "site.start()");
        RunTimers(engine);
    }

    /// <summary>The first error of a script, or null.</summary>
    public string Error { get; private set; }

    public static PageRun Of(string html, FlowModel model) => new(html, model.A, isMasked: false);

    /// <summary>What the author means the template to do. No encoder has a part in it.</summary>
    public static PageRun Meant(FlowTemplate template, FlowModel model) => new(model.ToMaskedPage(template.Code.Meant), model.A, isMasked: true);

    public string Shown(string slot) => _shown.GetValueOrDefault(slot, "nothing");

    /// <summary>What a value did that data cannot do, or null if it was inert.</summary>
    public string Threat(PageRun meant) => _valueRan ? "it ran" : _structure.Except(meant._structure).Select(added => $"it added {added}").FirstOrDefault();

    private static IEnumerable<string> HandlersOf(IEnumerable<IElement> elements) =>
        from element in elements from attribute in element.Attributes where attribute.Name is ['o', 'n', ..] select attribute.Value;

    private static string Describe(INode node) => node is IElement element
        ? $"‹{element.LocalName}{string.Concat(element.Attributes.Select(Describe))}›{string.Concat(element.ChildNodes.Select(Describe))}‹/›"
        : node.TextContent;

    // A handler is judged by what it does, and a URL by what its receiver reads.
    private static string Describe(IAttr attribute) => attribute.Name switch
    {
        ['o', 'n', ..] => $" {attribute.Name}",
        "href" => $" href=‹{Uri.UnescapeDataString(attribute.Value)}›",
        _ => $" {attribute.Name}=‹{attribute.Value}›",
    };

    private static string UnescapeCss(string text) => CssEscapes().Replace(
        text, escape => escape.Groups["hex"].Success ? char.ConvertFromUtf32(Convert.ToInt32(escape.Groups["hex"].Value, 16)) : escape.Groups["plain"].Value);

    [GeneratedRegex(@"\\((?<hex>[0-9a-fA-F]{1,6}) ?|(?<plain>.))")]
    private static partial Regex CssEscapes();

    [GeneratedRegex("""^(\[data-n="(?<name>([^"\\\n]|\\.)*)"\]|#(?<name>([-\w\u0080-\uFFFF]|\\[0-9a-fA-F]{1,6} ?|\\.)+))\z""")]
    private static partial Regex SimpleSelector();

    private void RunTimers(Jint.Engine engine)
    {
        while (engine.Evaluate("timers.length").AsNumber() > 0)
        {
            Run(engine, "timers.shift()()");
        }
    }

    private void Run(Jint.Engine engine, string script)
    {
        try
        {
            engine.Execute(script).Advanced.ProcessTasks();
        }
        catch (Exception error) when (error is JavaScriptException or Acornima.ParseErrorException)
        {
            Error ??= error.Message;
        }
    }

    private void Show(string slot, string result) => _shown[slot] = $"{_shown.GetValueOrDefault(slot)}«{FlowModel.Unmask(result)}»";

    private void AddStructure(string slot, IEnumerable<IElement> elements)
    {
        foreach (var element in elements)
        {
            _structure.Add($"<{element.LocalName}> to {slot}");
            _structure.UnionWith(element.Attributes.Select(attribute => $"{attribute.Name}= to {slot}"));
            _valueRan |= element.GetAttribute("href")?.StartsWith("javascript:hit(", StringComparison.OrdinalIgnoreCase) == true;
        }
    }

    /// <summary>What page.js calls.</summary>
    private sealed class Host(PageRun page)
    {
        public void Hit() => page._valueRan = true;

        public void ShowText(string slot, string text) => page.Show(slot, text);

        public void ShowObject(string slot, string[] keys, string[] values)
        {
            page._structure.UnionWith(keys.Select(key => $"the key {key} to {slot}"));
            page.Show(slot, string.Join('|', values));
        }

        /// <returns>The handlers in the markup.</returns>
        public string[] ShowHtml(string slot, string markup)
        {
            var body = Parser.ParseDocument($"<body>{markup}").Body;
            page.AddStructure(slot, body.QuerySelectorAll("*"));
            page.Show(slot, string.Concat(body.ChildNodes.Select(Describe)));
            return [.. HandlersOf(body.QuerySelectorAll("*"))];
        }

        /// <returns>Whether it is valid.</returns>
        public bool ShowSelector(string slot, string selector)
        {
            var match = SimpleSelector().Match(selector);
            if (!match.Success && new CssSelectorParser().ParseSelector(selector) is null)
            {
                return false;
            }

            page._structure.Add(match.Success ? $"a simple selector to {slot}" : $"syntax to the selector of {slot}");
            page.Show(slot, match.Success ? UnescapeCss(match.Groups["name"].Value) : $"the selector {selector}");
            return true;
        }
    }
}
