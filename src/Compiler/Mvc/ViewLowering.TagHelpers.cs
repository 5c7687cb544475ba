using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Mvc;

// A tag helper runs its body when and as often as it likes, so the body and each attribute are functions of their own,
// read inside a VirtualTag. What the tag helper makes of them is then written like any other finished HTML.
internal sealed partial class ViewLowering
{
    // Fields that Razor declares in a class with tag helpers.
    private const string Execution = "__tagHelperExecutionContext";
    private const string Buffer = "__tagHelperStringValueBuffer";

    private const string TagHelpers = "global::Microsoft.AspNetCore.Razor.TagHelpers";
    private const string HtmlString = "global::Microsoft.AspNetCore.Html.HtmlString";
    private const string Decode = "global::System.Net.WebUtility.HtmlDecode";

    private int _attributes;

    private int LowerElement(StockCall begin)
    {
        var element = new TagHelperElement(stock, begin);
        var tag = new VirtualTag(element, stock.Locator.PassStartOf(element.Name, LimitAt(begin)));
        var anchor = AddVirtualText("", tag.Position);
        tag.Anchor = anchor;
        var shortcuts = new TagHelperShortcuts(element, _attributes++);
        if (element.IsEmpty)
        {
            AddPlumbing(shortcuts.Begin(stock.TextOf(begin.Statement.SpanStart, begin.End)));
        }
        else
        {
            CopyCode(begin.Statement.SpanStart, element.Body.OpenBraceToken.FullSpan.End);
            AddBody(element, tag, anchor);
            CopyCode(element.Body.CloseBraceToken.SpanStart, begin.End);
        }

        AddConstantScripts(tag);

        // After an exception that the view catches, Razor's own code would leave the element open.
        AddCode(stock.HasCatch ? "try {" : "");
        int copied = begin.End;
        foreach (var attribute in element.Attributes.Where(attribute => attribute.Calls.Count > 0))
        {
            CopyStatements(element, shortcuts, copied, attribute.Calls[0].Start);
            CopyTriviaBefore(attribute.Calls[0]);
            copied = attribute.IsBound ? LowerProperty(attribute, tag) : LowerHtmlAttribute(attribute, tag);
        }

        CopyStatements(element, shortcuts, copied, element.Only(StockMethod.RunAsync).Start);
        AddExecution(element, shortcuts, tag);
        return element.Only(StockMethod.End).End;
    }

    /// <summary>
    /// A handler without values needs no encoding, but it may use a string of the view's other scripts.
    /// </summary>
    private void AddConstantScripts(VirtualTag tag)
    {
        if (tag.WithConstantScripts(options) is { } element)
        {
            // The function writes nothing. It is called only so that C# does not warn of it.
            string function = $"__attribute{_attributes++}";
            AddCode($"void {function}() {{");
            AddVirtualText(element, tag.Position);
            AddCode("}");
            AddPlumbing($"{function}();");
        }
    }

    // Call by call, so that the author's code in one of them keeps only that one in the analysis.
    private void CopyStatements(TagHelperElement element, TagHelperShortcuts shortcuts, int start, int end)
    {
        foreach (var call in element.Calls.Where(call => call.Start >= start && call.End <= end).ToList())
        {
            if (shortcuts.Replace(call) is { } statement)
            {
                CopyPlumbing(start, call.Start);
                CopyTriviaBefore(call);
                AddPlumbing(statement);
            }
            else
            {
                CopyPlumbing(start, call.End);
            }

            start = call.End;
        }

        CopyPlumbing(start, end);
    }

    private void AddBody(TagHelperElement element, VirtualTag tag, LiteralPiece anchor)
    {
        var (start, end) = (element.Body.OpenBraceToken.FullSpan.End, element.Body.CloseBraceToken.SpanStart);

        // MVC selects an option without a value by comparing its encoded text with what MVC's own encoder makes of
        // the model.
        bool isCompared = !tag.Has("value")
            && element.TagHelperTypes.Contains("global::Microsoft.AspNetCore.Mvc.TagHelpers.OptionTagHelper");
        AddCode($"{Markers.Delegate}();");
        AddCode(isCompared ? " ContextualOutput.UsesPageEncoder = true; try {" : "");
        AddCode(stock.HasCatch ? " try {" : "");
        AddStartTag(tag, anchor);
        _destinations.Push(Destination.Page);
        Copy(start, element.Body.CloseBraceToken.FullSpan.Start);
        _destinations.Pop();
        CopyText(element.Body.CloseBraceToken.FullSpan.Start, end);
        AddVirtualText(tag.End, tag.Position);

        // The analysis fills a handler with what ends the open markup, which also lets go of a URL that is held.
        AddCode(stock.HasCatch ? "} catch { throw; }" : "");
        AddCode(isCompared ? "} finally { ContextualOutput.UsesPageEncoder = false; }" : "");
    }

    private void AddStartTag(VirtualTag tag, LiteralPiece anchor)
    {
        if (tag.ScriptTypes is not { } types)
        {
            AddVirtualText(tag.Start(), tag.Position).Anchor = anchor;
            return;
        }

        // With type="@(on ? "module" : "text/plain")", the body is read as whichever type the element was given.
        AddCode($"switch ({Decode}({Execution}.Context.AllAttributes[\"type\"]?.Value?.ToString() ?? \"\")) {{");
        foreach (string type in types)
        {
            AddCode($"case {CSharpText.Quote(type)}:");
            AddVirtualText(tag.Start(type), tag.Position).Anchor = anchor;
            AddCode("break;");
        }

        AddCode("default: throw new global::System.InvalidOperationException(\"The script's type has changed.\"); }");
    }

    private int LowerHtmlAttribute(TagHelperAttribute attribute, VirtualTag tag)
    {
        var first = attribute.Calls[0];
        bool hasParts = first.Method == StockMethod.BeginAddHtmlAttributeValues;
        string name = CSharpText.Quote(attribute.Name);
        string style = (hasParts ? first.Argument(3) : attribute.HandOver.Argument(2)).ToString();
        char quote = style.EndsWith("SingleQuotes", StringComparison.Ordinal) ? '\'' : '"';
        var around = tag.Around(attribute.Name, quote);
        if (attribute.Constant is { } constant)
        {
            AddHandOver(CSharpText.Quote(constant));
            return attribute.HandOver.End;
        }

        // Razor writes data-* attributes as text, and gives any other as parts.
        var parts = hasParts ? PartsOf([.. attribute.Calls.Skip(1)], StockMethod.AddHtmlAttributeValue) : null;
        if (parts is not null && IsConditional(parts))
        {
            // As in stock Razor, null and false are shown to the tag helper but not written, and true is the name.
            var (local, write) = KeepValue(parts[0]);
            AddCode(
                $"if ((object){local} is null or false) {Execution}.AddTagHelperAttribute("
                + $"{name}, (object){local} is null ? \"\" : bool.FalseString, {style}); "
                + $"else if ((object){local} is true) {Execution}.AddHtmlAttribute({name}, {name}, {style}); else {{");
            AddBuffered(around, tag, awaits: false, write);
            AddHandOver(Buffer);
            AddCode("}");
            return attribute.HandOver.End;
        }

        AddBuffered(around, tag, Awaits(attribute), () =>
        {
            if (parts is null)
            {
                CopyValue(attribute, Destination.Page);
            }
            else
            {
                parts.ForEach(AddAttributePart);
            }
        });
        AddHandOver(Buffer);
        return attribute.HandOver.End;

        void AddHandOver(string html) =>
            AddPlumbing($"{Execution}.AddHtmlAttribute({name}, new {HtmlString}({html}), {style});");
    }

    private int LowerProperty(TagHelperAttribute property, VirtualTag tag)
    {
        var (begin, end) = (property.Calls[0], property.Calls[property.Calls.Count - 1]);
        if (property.Constant is null && tag.AroundProperty(property.Name, options) is { } around)
        {
            // The tag helper takes plain text and encodes it, so the entities that the trackers saw are taken out.
            AddBuffered(around, tag, Awaits(property), () => CopyValue(property, Destination.CheckedProperty));
            AddCode($"{Buffer} = {Decode}({Buffer});");
        }
        else
        {
            AddPlumbing(begin.Statement.ToString());
            CopyValue(property, Destination.Property);
            AddPlumbing(end.Statement.ToString());
        }

        return end.End;
    }

    private bool Awaits(TagHelperAttribute attribute) =>
        stock.TextOf(attribute.Calls[0].End, attribute.HandOver.Start).Contains("await");

    private void CopyValue(TagHelperAttribute attribute, Destination destination)
    {
        var end = attribute.Calls[attribute.Calls.Count - 1];
        _destinations.Push(destination);
        Copy(attribute.Calls[0].End, end.Start);
        _destinations.Pop();
        CopyTriviaBefore(end);
    }

    /// <summary>Leaves an attribute's encoded value in <see cref="Buffer"/>.</summary>
    private void AddBuffered((string Before, string After) around, VirtualTag tag, bool awaits, Action addValue)
    {
        string function = $"__attribute{_attributes}";
        string writer = $"__outer{_attributes}";
        _attributes++;
        AddCode($"{(awaits ? "async global::System.Threading.Tasks.Task" : "void")} {function}() {{");
        if (VirtualTag.MayHaveDownload(around.After))
        {
            // If it precedes the URL, the element has it by now.
            AddCode($"if ({Execution}.Output.Attributes.ContainsName(\"download\")) {{");
            AddVirtualText(tag.WithDownload(around.Before), tag.Position).Anchor = tag.Anchor;
            AddCode("} else {");
            AddVirtualText(around.Before, tag.Position).Anchor = tag.Anchor;
            AddCode("}");
        }
        else
        {
            AddVirtualText(around.Before, tag.Position).Anchor = tag.Anchor;
        }

        addValue();
        AddVirtualText(around.After, tag.Position);
        AddCode("}");
        AddPlumbing(
            $"var {writer} = ContextualOutput.BeginAttribute(); "
            + $"try {{ {(awaits ? "await " : "")}{function}(); }} "
            + $"finally {{ {Buffer} = ContextualOutput.EndAttribute({writer}); }}");
    }

    private void AddExecution(TagHelperElement element, TagHelperShortcuts shortcuts, VirtualTag tag)
    {
        var run = element.Only(StockMethod.RunAsync);
        var write = element.Calls.FindLast(call => call.Method == StockMethod.Write && call.Start > run.Start)
            ?? throw run.Unknown();
        var end = element.Only(StockMethod.End);
        if (write.End != end.Start)
        {
            throw end.Unknown();
        }

        bool isCode = tag.Name is "script" or "style";
        AddCode(isCode && !tag.Has("nonce") ? $"ContextualOutput.Nonce({Execution});" : "");
        AddPlumbing(shortcuts.BeforeRun + stock.TextOf(run.Start, run.End));

        // These statements run the body if no tag helper has, which for <img> or <input> makes a buffer for nothing.
        if (!element.IsEmpty)
        {
            CopyPlumbing(run.End, write.Start);
        }

        AddPlumbing(shortcuts.AfterRun(write));

        // A browser ignores the slash in <script />, and would run the rest of the page, which was encoded as HTML.
        bool needsEndTag = isCode && !element.HasEndTag;
        AddCode(needsEndTag ? $"{Execution}.Output.TagMode = {TagHelpers}.TagMode.StartTagAndEndTag;" : "");
        AddValue(new ValuePiece(tag.Position), () => AddMarkerCode(shortcuts.OutputOf(write)));
        AddCode(stock.HasCatch ? "} finally {" : "");
        AddPlumbing(shortcuts.Replace(end) ?? $"{end.Statement}\n");
        AddCode(stock.HasCatch ? "}" : "");
    }
}
