using Microsoft.CodeAnalysis.CSharp.Syntax;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Changes Razor's statements for an element, so that they first try the runtime's shortcuts for MVC's own tag helpers.
/// Only the runtime knows whether the application has replaced a service, so Razor's way stays beside each.
/// </summary>
internal sealed class TagHelperShortcuts
{
    private const string Anchor = "global::Microsoft.AspNetCore.Mvc.TagHelpers.AnchorTagHelper";
    private const string Partial = "global::Microsoft.AspNetCore.Mvc.TagHelpers.PartialTagHelper";
    private const string UrlResolution = "global::Microsoft.AspNetCore.Mvc.Razor.TagHelpers.UrlResolutionTagHelper";

    private static readonly string[] PartialAttributes = ["name", "model", "view-data", "fallback-name", "optional"];

    // The locals of a partial that may be run by the shortcut. For any other element they are null.
    private readonly string? _partial;
    private readonly string? _output;
    private readonly bool _hasModel;

    /// <param name="element">The element.</param>
    /// <param name="number">A number that no other element of the view has.</param>
    public TagHelperShortcuts(TagHelperElement element, int number)
    {
        var names = element.Attributes.ConvertAll(each => each.IsBound ? each.Name.ToLowerInvariant() : "");
        bool isPlain = element.IsEmpty && names.TrueForAll(PartialAttributes.Contains);
        if (isPlain && element.TagHelperTypes.SequenceEqual([Partial]))
        {
            (_partial, _output) = ($"__partial{number}", $"__partialOutput{number}");
            _hasModel = names.Contains("model");
        }
    }

    /// <summary>What stands before the statements that run the tag helpers.</summary>
    public string BeforeRun => _partial is null
        ? ""
        : $"global::Microsoft.AspNetCore.Razor.TagHelpers.TagHelperOutput {_output}; {OnRazorsWay}{{\n";

    private string OnRazorsWay => $"if ({_partial} is null) ";

    /// <summary>What stands after those statements.</summary>
    public string AfterRun(StockCall write) => _partial is null
        ? ""
        : $"{_output} = {write.Arguments}; }} "
            + $"else {_output} = await {Output}.RunPartialAsync({_partial}, {(_hasModel ? "true" : "false")});\n";

    /// <summary>The expression for the element's output.</summary>
    public string OutputOf(StockCall write) => _output ?? write.Arguments.ToString();

    /// <summary>The code for the statement that begins an element with no body.</summary>
    public string Begin(string statement) =>
        _partial is null ? statement : $"var {_partial} = {Output}.TryBeginPartial(); {OnRazorsWay}{statement}";

    /// <returns>The code for one of the element's statements, or null if it stays as it is.</returns>
    public string? Replace(StockCall call) => call.Method switch
    {
        StockMethod.CreateTagHelper when call.Call.Parent is AssignmentExpressionSyntax assignment
            && FirstTry(call) is { } first => $"{assignment.Left} = {first} ?? {call.Call};\n",
        _ when _partial is null => null,
        StockMethod.Add or StockMethod.AddTagHelperAttribute => $"{OnRazorsWay}{call.Statement}\n",
        StockMethod.End => $"{OnRazorsWay}{call.Statement} else {ViewOutput}.EndPartial({_partial});\n",
        _ => null,
    };

    private string? FirstTry(StockCall creation) => TagHelperElement.TypeCreatedBy(creation) switch
    {
        Anchor => $"{Output}.TryCreateAnchorTagHelper()",
        UrlResolution => $"{Output}.TryCreateUrlResolutionTagHelper()",
        _ => _partial,
    };
}
