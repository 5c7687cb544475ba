namespace ViewEngine.Compiler.Contexts.Script;

internal enum MarkupTarget
{
    None,

    /// <summary>A property that parses what it is given, such as <c>innerHTML</c>.</summary>
    Property,

    /// <summary>An option that libraries parse, such as <c>html:</c>.</summary>
    Key,
    AllArguments,
    FirstArgument,
    SecondArgument,
    Selector,

    /// <summary>An object whose <c>append</c> takes data, such as <c>formData</c>.</summary>
    DataReceiver,

    /// <summary>A library all of whose methods show their message as HTML, such as <c>toastr</c>.</summary>
    MarkupReceiver,

    /// <summary>A function that runs its first argument, such as <c>setTimeout</c>.</summary>
    Evaluator,
    FunctionConstructor,
    AttributeSetter,

    /// <summary>A string that could name a handler attribute.</summary>
    Handler,
    JsonObject,
    JsonParser,
}

/// <summary>The names through which the DOM, jQuery and their kin parse a string as HTML or as code.</summary>
internal static class MarkupTargets
{
    /// <summary>Stands for the text of any string that cannot be a target.</summary>
    public const string OtherString = "?";

    private const string HandlerPrefix = "on";

    private static readonly string[] DataReceivers = ["formdata", "params", "headers"];

    /// <summary>As much of a string's start as could still make it a target, so that contexts stay few.</summary>
    public static string Shorten(string start) => start switch
    {
        _ when start.Starts(HandlerPrefix) => HandlerPrefix,
        _ when "innerHTML".Starts(start) || "outerHTML".Starts(start) || "srcdoc".Starts(start) => start,
        _ => OtherString,
    };

    /// <param name="token">The token.</param>
    /// <param name="receiver">What stands before the dot, if the token is a member.</param>
    public static MarkupTarget Of(ScriptToken token, MarkupTarget? receiver) => (token.Kind, token.Text) switch
    {
        (TokenKind.Word or TokenKind.String, "innerHTML" or "outerHTML" or "srcdoc") => MarkupTarget.Property,
        (TokenKind.String, HandlerPrefix) => MarkupTarget.Handler,
        (not TokenKind.Word, _) => MarkupTarget.None,
        (_, "toastr" or "bootbox" or "alertify") => MarkupTarget.MarkupReceiver,
        _ when receiver == MarkupTarget.MarkupReceiver => MarkupTarget.AllArguments,
        (_, "setTimeout" or "setInterval" or "globalEval") => MarkupTarget.Evaluator,
        (_, "eval" or "Function") when receiver is null =>
            token.Text is "eval" ? MarkupTarget.Evaluator : MarkupTarget.FunctionConstructor,
        (_, "setAttribute" or "attr") => MarkupTarget.AttributeSetter,
        (_, "JSON") => MarkupTarget.JsonObject,
        (_, "parse" or "parseJSON") when receiver == MarkupTarget.JsonObject || token.Text is "parseJSON" =>
            MarkupTarget.JsonParser,
        (_, "$" or "jQuery") => MarkupTarget.Selector,
        (_, var word)
            when Array.Exists(DataReceivers, name => word.EndsWith(name, StringComparison.OrdinalIgnoreCase)) =>
            MarkupTarget.DataReceiver,
        (_, var word) when receiver is null => word is "html" or "__html" ? MarkupTarget.Key : MarkupTarget.None,
        (_, "append") when receiver == MarkupTarget.DataReceiver => MarkupTarget.None,
        (_, "html" or "append" or "prepend" or "after" or "before" or "replaceWith") => MarkupTarget.AllArguments,
        (_, "wrap" or "wrapAll" or "wrapInner") => MarkupTarget.AllArguments,
        (_, "write" or "writeln") => MarkupTarget.AllArguments,
        (_, "parseHTML" or "parseFromString" or "createContextualFragment") => MarkupTarget.FirstArgument,
        (_, "setHTML" or "setHTMLUnsafe" or "parseHTMLUnsafe") => MarkupTarget.FirstArgument,
        (_, "insertAdjacentHTML") => MarkupTarget.SecondArgument,
        (_, "appendTo" or "prependTo" or "insertAfter" or "insertBefore") => MarkupTarget.Selector,
        _ => MarkupTarget.None,
    };

    public static (MarkupSink First, MarkupSink Others) SinksOf(MarkupTarget target) => target switch
    {
        MarkupTarget.AllArguments => (MarkupSink.Whole, MarkupSink.Whole),
        MarkupTarget.FirstArgument => (MarkupSink.Whole, MarkupSink.None),
        MarkupTarget.SecondArgument => (MarkupSink.None, MarkupSink.Whole),
        MarkupTarget.Selector => (MarkupSink.Leading, MarkupSink.None),
        MarkupTarget.Evaluator => (MarkupSink.Script, MarkupSink.None),
        MarkupTarget.FunctionConstructor => (MarkupSink.Script, MarkupSink.Script),
        MarkupTarget.JsonParser => (MarkupSink.Json, MarkupSink.None),
        _ => (MarkupSink.None, MarkupSink.None),
    };
}
