using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Mvc;

/// <summary>An element with tag helpers, read back from the statements that Razor generated for it.</summary>
internal sealed class TagHelperElement
{
    private readonly StockCode _stock;

    /// <param name="stock">The generated code.</param>
    /// <param name="begin">The call <c>Begin(name, tagMode, uniqueId, async () => { body })</c>.</param>
    public TagHelperElement(StockCode stock, StockCall begin)
    {
        _stock = stock;
        Name = begin.Text(0);
        HasEndTag = begin.Argument(1).GetLastToken().ValueText == "StartTagAndEndTag";
        Body = (begin.Argument(3) as LambdaExpressionSyntax)?.Block ?? throw begin.Unknown();
        Calls = stock.CallsAfter(begin, StockMethod.End);
        int index = 0;
        while (index < Calls.Count)
        {
            if (ReadAttribute(Calls[index]) is { } attribute)
            {
                Attributes.Add(attribute);
                index = Calls.IndexOf(attribute.HandOver, index);
            }

            index++;
        }
    }

    public string Name { get; }

    public bool HasEndTag { get; }

    public BlockSyntax Body { get; }

    /// <summary>Whether its body has no statement and no directive.</summary>
    public bool IsEmpty => Body.Statements.Count == 0 && _stock.Text.IndexOf('#', Body.SpanStart, Body.Span.Length) < 0;

    /// <summary>Its generated statements after the first.</summary>
    public List<StockCall> Calls { get; }

    public List<TagHelperAttribute> Attributes { get; } = [];

    public bool IsViewComponent => TagHelperTypes.Any(type => type.Contains(".__Generated__"));

    public IEnumerable<string> TagHelperTypes => Calls
        .Where(call => call.Method == StockMethod.CreateTagHelper)
        .Select(TypeCreatedBy);

    public static string TypeCreatedBy(StockCall creation) =>
        ((GenericNameSyntax)creation.Call.Expression).TypeArgumentList.Arguments.ToString();

    public StockCall Only(StockMethod method) =>
        Calls.FindAll(call => call.Method == method) is [var only] ? only : throw new UnknownCodeException(
            $"a tag helper's element without one call of '{method}'");

    private TagHelperAttribute? ReadAttribute(StockCall call) => call.Method switch
    {
        StockMethod.BeginWriteTagHelperAttribute => ReadBuffered(call),
        StockMethod.BeginAddHtmlAttributeValues => ReadParts(call),
        StockMethod.AddHtmlAttribute or StockMethod.AddTagHelperAttribute when call.Arguments.Count == 1 =>
            ReadField(call),
        StockMethod.AddTagHelperAttribute => new(call.Text(0), IsBound: true) { HandOver = call },
        StockMethod.AddHtmlAttribute => throw call.Unknown(),
        _ => null,
    };

    // private static readonly TagHelperAttribute __tagHelperAttribute_0 = new(name, value, style);
    private TagHelperAttribute ReadField(StockCall call)
    {
        var texts = _stock.TextsInField(call.Argument(0).ToString());
        return texts is not [var name, ..]
            ? throw call.Unknown()
            : new(name, IsBound: call.Method == StockMethod.AddTagHelperAttribute)
            {
                Constant = texts.ElementAtOrDefault(1) ?? "",
                HandOver = call,
            };
    }

    // BeginWriteTagHelperAttribute(); writes; buffer = EndWriteTagHelperAttribute(); Add…Attribute(name, …);
    private TagHelperAttribute ReadBuffered(StockCall begin)
    {
        List<StockCall> calls = [begin, .. _stock.CallsAfter(begin, StockMethod.EndWriteTagHelperAttribute)];
        var handOver = Calls.Find(call => call.Start >= calls[calls.Count - 1].End);
        if (handOver?.Method is not (StockMethod.AddHtmlAttribute or StockMethod.AddTagHelperAttribute))
        {
            throw begin.Unknown();
        }

        bool hasOnlyWrites = calls.Zip(calls.Skip(1), (call, next) => call.End == next.Start).All(touch => touch);
        var writes = calls.GetRange(1, calls.Count - 2);
        var texts = writes.ConvertAll(write => write.Arguments is [var only] ? _stock.MarkupOf(only.Expression) : null);
        return new(handOver.Text(0), IsBound: handOver.Method == StockMethod.AddTagHelperAttribute)
        {
            Constant = hasOnlyWrites && !texts.Contains(null) ? string.Concat(texts) : null,
            Expression = hasOnlyWrites && writes is [{ Arguments: [var value] }] ? value.Expression : null,
            Calls = calls,
            HandOver = handOver,
        };
    }

    // BeginAddHtmlAttributeValues(context, name, count, style); AddHtmlAttributeValue(…); EndAddHtmlAttributeValues(…);
    private TagHelperAttribute ReadParts(StockCall begin)
    {
        var calls = _stock.CallsAfter(begin, StockMethod.EndAddHtmlAttributeValues);
        return new(begin.Text(1), IsBound: false)
        {
            Expression = calls is [{ Method: StockMethod.AddHtmlAttributeValue } part, _] && part.Text(0) is ""
                ? part.Argument(2)
                : null,
            Calls = [begin, .. calls],
            HandOver = calls[calls.Count - 1],
        };
    }
}
