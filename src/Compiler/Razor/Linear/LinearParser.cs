using Microsoft.AspNetCore.Razor.Language;

namespace ViewEngine.Compiler.Razor.Linear;

/// <summary>
/// Runs Razor 6's parser so that its time is linear. Left alone, it copies all the earlier siblings of each element,
/// and later phases do the same for each value that starts a line and each word of an attribute. So the lists are kept
/// short while it reads: see <see cref="NodeLists"/> and <see cref="OpenVoidElements"/>.
/// </summary>
/// <remarks>
/// The tree has the same text, code and errors at the same locations. Only its elements may nest differently, which
/// matters to nothing but tag helpers.
/// </remarks>
internal static class LinearParser
{
    private static readonly Type Context = RazorInternals.Find("Legacy.ParserContext");
    private static readonly Type CodeParser = RazorInternals.Find("Legacy.CSharpCodeParser");
    private static readonly Type MarkupParser = RazorInternals.Find("Legacy.HtmlMarkupParser");

    /// <param name="source">The template.</param>
    /// <param name="options">The options, with the directives.</param>
    /// <param name="longestList">How many nodes a list may have before some are put in a group.</param>
    public static RazorSyntaxTree Parse(RazorSourceDocument source, RazorParserOptions options, int longestList)
    {
        // These are the steps of RazorSyntaxTree.Parse, which gives no access to its parser.
        var watched = new WatchedSource(source);
        object context = Context.Constructor(2).Invoke([watched, options]);
        object codeParser = CodeParser.Constructor(2).Invoke([options.Directives, context]);
        object markupParser = MarkupParser.Constructor(1).Invoke([context]);
        CodeParser.FieldBehind("HtmlParser").SetValue(codeParser, markupParser);
        MarkupParser.FieldBehind("CodeParser").SetValue(markupParser, codeParser);

        var lists = new NodeLists(markupParser, longestList);
        var voidElements = new OpenVoidElements(markupParser, lists);
        watched.AtDelimiter = () =>
        {
            voidElements.CloseCovered();
            lists.Shorten();
        };

        var parse = (Func<object>)MarkupParser
            .Method("ParseDocument", 0)
            .CreateDelegate(typeof(Func<object>), markupParser);
        object root = GreenNodes.ToRoot(parse());
        object sink = Context.FieldBehind("ErrorSink").GetValue(context);
        object errors = sink.GetType().Method("get_Errors", 0).Invoke(sink, []);
        var create = typeof(RazorSyntaxTree).Method("Create", 4);
        return (RazorSyntaxTree)create.Invoke(null, [root, source, errors, options]);
    }
}
