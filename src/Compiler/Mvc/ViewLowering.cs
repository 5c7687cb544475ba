using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Lowers what only MVC has. A tag helper runs its body when and as often as it likes, so the body and each attribute
/// are functions of their own, read inside a <see cref="VirtualTag"/>. What the tag helper makes of them is then
/// written like any other finished HTML.
/// </summary>
internal sealed class ViewLowering(Func<string, string> restore, CompilerOptions options) : OutputLowering(restore)
{
    // Fields that Razor declares in a class with tag helpers.
    private const string Execution = "__tagHelperExecutionContext";
    private const string Buffer = "__tagHelperStringValueBuffer";
    private const string EndScope = $"{Execution} = __tagHelperScopeManager.End();";

    private int _attributes;

    /// <summary>
    /// Whether the view may go on after an exception. Razor's own code would leave a tag helper's element open then.
    /// </summary>
    public bool Recovers { get; init; }

    private LiteralPiece LastLiteral => (LiteralPiece)Pieces[Pieces.Count - 1];

    /// <summary>Notes on each tag helper's element what later passes of Razor take out of it.</summary>
    public static void ReadTags(DocumentIntermediateNode document)
    {
        foreach (var element in document.FindDescendantNodes<TagHelperIntermediateNode>())
        {
            element.Annotations[typeof(VirtualTag)] = new VirtualTag(element);
        }
    }

    protected override void Add(IntermediateNode node)
    {
        switch (node)
        {
            case TagHelperIntermediateNode element:
                AddVirtualText("", element.Source);
                var anchor = LastLiteral;
                Keep(element);
                var tag = (VirtualTag)element.Annotations[typeof(VirtualTag)];
                Replace(element, () => AddElement(element, tag, anchor));
                break;
            case TemplateIntermediateNode:
                AddCode(
                    "item => new global::Microsoft.AspNetCore.Mvc.Razor.HelperResult(async __writer => "
                    + $"{{ {Markers.Delegate}(); PushWriter(__writer); try {{");
                AddAll(node.Children);
                AddCode("} finally { PopWriter(); } })");
                break;
            default:
                base.Add(node);
                break;
        }
    }

    private static string StyleOf(AttributeStructure structure) =>
        "global::Microsoft.AspNetCore.Razor.TagHelpers.HtmlAttributeValueStyle."
        + (structure == AttributeStructure.NoQuotes ? AttributeStructure.DoubleQuotes : structure);

    public static bool Mentions(IntermediateNode node, string word) =>
        node.FindDescendantNodes<IntermediateToken>().Any(token => token.IsCSharp && token.Content.Contains(word));

    private void AddElement(TagHelperIntermediateNode element, VirtualTag tag, LiteralPiece anchor)
    {
        // Where several tag helpers bind one attribute, Razor evaluates it for the first and copies the result.
        HashSet<string> bound = [];
        foreach (var part in element.Children)
        {
            switch (part)
            {
                case DefaultTagHelperBodyIntermediateNode:
                    Keep(part);
                    Replace(part, () => AddBody(part, element, tag, anchor));
                    AddCode(Recovers ? "try {" : "");
                    break;
                case DefaultTagHelperHtmlAttributeIntermediateNode attribute:
                    AddAttribute(attribute, element, tag);
                    break;
                case DefaultTagHelperPropertyIntermediateNode property when bound.Add(property.AttributeName):
                    AddProperty(property, element, tag);
                    break;
                case DefaultTagHelperExecuteIntermediateNode:
                    AddExecution(element, tag);
                    break;
                default:
                    Keep(part);
                    break;
            }
        }
    }

    private void AddBody(IntermediateNode body, TagHelperIntermediateNode element, VirtualTag tag, LiteralPiece anchor)
    {
        if (body.Children.Count == 0)
        {
            return;
        }

        // MVC selects an option without a value by comparing its encoded text with what MVC's own encoder makes of
        // the model.
        bool isCompared = !tag.Has("value") && element.TagHelpers.Any(helper =>
            helper.GetTypeName() == "Microsoft.AspNetCore.Mvc.TagHelpers.OptionTagHelper");
        AddCode(
            $"{Markers.Delegate}();"
            + (isCompared ? " ContextualOutput.UsesPageEncoder = true; try {" : "")
            + (Recovers ? " try {" : ""));
        AddVirtualText(tag.Start, element.Source);
        LastLiteral.Anchor = anchor;
        AddAll(body.Children);
        AddVirtualText(tag.End, element.Source);

        // The analysis fills a handler with what ends the open markup, which also lets go of a URL that is held.
        AddCode(Recovers ? "} catch { throw; }" : "");
        AddCode(isCompared ? "} finally { ContextualOutput.UsesPageEncoder = false; }" : "");
    }

    private void AddAttribute(
        DefaultTagHelperHtmlAttributeIntermediateNode attribute,
        TagHelperIntermediateNode element,
        VirtualTag tag)
    {
        var (name, style) = (CSharpText.Quote(attribute.AttributeName), StyleOf(attribute.AttributeStructure));
        char quote = attribute.AttributeStructure == AttributeStructure.SingleQuotes ? '\'' : '"';
        var around = tag.Around(attribute.AttributeName, quote);
        if (VirtualTag.ConstantOf(attribute) is { } constant)
        {
            AddCode(HandOver(CSharpText.Quote(Restore(constant))));
        }
        else if (attribute.Children is [CSharpExpressionAttributeValueIntermediateNode { Prefix: null or "" } value]
            && PositionOf(value) is { } position && !Mentions(value, "RenderSection"))
        {
            // As in stock Razor, null and false are shown to the tag helper but not written, and true stands for
            // the name.
            var (local, write) = KeepValue(value, position);
            AddCode(
                $"if ((object){local} is null or false) {Execution}.AddTagHelperAttribute("
                + $"{name}, (object){local} is null ? \"\" : bool.FalseString, {style});");
            AddCode(
                $"else if ((object){local} is true) {Execution}.AddHtmlAttribute({name}, {name}, {style}); else {{");
            AddBuffered(around, element, awaits: false, write);
            AddCode(HandOver(Buffer) + " }");
        }
        else
        {
            AddBuffered(around, element, Mentions(attribute, "await"), () => AddAll(attribute.Children));
            AddCode(HandOver(Buffer));
        }

        string HandOver(string html) =>
            $"{Execution}.AddHtmlAttribute({name}, "
            + $"new global::Microsoft.AspNetCore.Html.HtmlString({html}), {style});";
    }

    private void AddProperty(
        DefaultTagHelperPropertyIntermediateNode property,
        TagHelperIntermediateNode element,
        VirtualTag tag)
    {
        bool isString = property.IsIndexerNameMatch
            ? property.BoundAttribute.IsIndexerStringProperty
            : property.BoundAttribute.IsStringProperty;
        var tokens = property.FindDescendantNodes<IntermediateToken>();
        if (isString && VirtualTag.ConstantOf(property) is null && tag.Around(property, options) is { } around)
        {
            // The tag helper takes plain text and encodes it, so the entities that the trackers saw are taken out
            // again.
            tokens.Where(token => token.IsHtml).ToList()
                .ForEach(token => token.Content = VirtualTag.Spell(Restore(token.Content)));
            AddBuffered(around, element, Mentions(property, "await"), () => AddAll(property.Children));
            Replace(property, () => AddCode($"WriteLiteral(global::System.Net.WebUtility.HtmlDecode({Buffer}));"));
        }
        else if (isString)
        {
            Replace(property, () => AddData(property));
        }
        else
        {
            tokens.ToList().ForEach(token => token.Content = Restore(token.Content));
        }

        Keep(property);
    }

    /// <summary>Builds a string for a tag helper as stock Razor does. None of it is output yet.</summary>
    private void AddData(IntermediateNode parent)
    {
        foreach (var node in parent.Children)
        {
            switch (node)
            {
                case IntermediateToken { IsHtml: true } text:
                    AddCode($"WriteLiteral({CSharpText.Quote(Restore(text.Content))});");
                    break;
                case CSharpExpressionIntermediateNode when PositionOf(node) is not null:
                    AddCode("WriteLiteral(");
                    AddExpressionCode(node);
                    AddCode(");");
                    break;
                case HtmlContentIntermediateNode or CSharpCodeIntermediateNode:
                    AddData(node);
                    break;
                default:
                    Add(node);
                    break;
            }
        }
    }

    /// <summary>Leaves an attribute's encoded value in <see cref="Buffer"/>.</summary>
    private void AddBuffered(
        (string Before, string After) around,
        TagHelperIntermediateNode element,
        bool awaits,
        Action addValue)
    {
        string function = $"__attribute{_attributes}", writer = $"__outer{_attributes++}";
        AddCode($"{(awaits ? "async global::System.Threading.Tasks.Task" : "void")} {function}() {{");
        AddVirtualText(around.Before, element.Source);
        addValue();
        AddVirtualText(around.After, element.Source);
        AddCode($"}} var {writer} = ContextualOutput.BeginAttribute();");
        AddCode(
            $"try {{ {(awaits ? "await " : "")}{function}(); }} "
            + $"finally {{ {Buffer} = ContextualOutput.EndAttribute({writer}); }}");
    }

    private void AddExecution(TagHelperIntermediateNode element, VirtualTag tag)
    {
        AddCode(tag.Name is "script" or "style" && !tag.Has("nonce") ? $"ContextualOutput.Nonce({Execution});" : "");
        AddCode($"await __tagHelperRunner.RunAsync({Execution});");
        AddCode($"if (!{Execution}.Output.IsContentModified) await {Execution}.SetOutputContentAsync();");
        if (tag.Name is "script" or "style" && element.TagMode != TagMode.StartTagAndEndTag)
        {
            // A browser ignores the slash in <script />, and would run the rest of the page, which was encoded as HTML.
            AddCode(
                $"{Execution}.Output.TagMode = "
                + "global::Microsoft.AspNetCore.Razor.TagHelpers.TagMode.StartTagAndEndTag;");
        }

        var start = element.Source!.Value;
        var output = new IntermediateToken
        {
            Kind = TokenKind.CSharp,
            Content = $"{Execution}.Output",
            Source = new(start.FilePath, start.AbsoluteIndex, start.LineIndex, start.CharacterIndex, length: 1),
        };
        AddValue(new CSharpExpressionIntermediateNode { Children = { output } }, lead: "");
        AddCode(Recovers ? $"}} finally {{ {EndScope} }}" : EndScope);
    }
}
