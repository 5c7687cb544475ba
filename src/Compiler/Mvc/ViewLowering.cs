using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Copies stock Razor's C#, with <see cref="Markers"/> for its writes: <c>WriteLiteral("&lt;b&gt;"); Write(name);</c>
/// becomes <c>__Literal(0); __Value(1, name);</c>. It serves the SDK's Razor and Razor 6 alike.
/// </summary>
internal sealed partial class ViewLowering(StockCode stock, CompilerOptions options) : MarkerWriter
{
    private readonly StringBuilder _output = new();
    private readonly Stack<Destination> _destinations = new([Destination.Page]);

    // The member of the class that is being copied.
    private TextSpan _member;

    private enum Destination
    {
        Page,

        /// <summary>A tag helper's string property that ends up in a URL or script. Its text has no entities.</summary>
        CheckedProperty,

        /// <summary>Any other string property. It is only data, so its writes stay as they are.</summary>
        Property,
    }

    /// <exception cref="UnknownCodeException">A generated call has an unknown form or position.</exception>
    public string Lower(ViewSource view)
    {
        var type = stock.Class;
        int modifiers = type.Modifiers is [var first, ..] ? first.SpanStart : type.Keyword.SpanStart;
        AddCode(stock.TextOf(0, modifiers) + ViewClass.Attributes(view));
        AddCode(stock.TextOf(modifiers, type.OpenBraceToken.FullSpan.End) + ViewClass.Members(type));
        foreach (var member in type.Members)
        {
            _member = member.FullSpan;
            stock.Locator.Offset = 0;
            Copy(_member.Start, ViewClass.IsUnusedHelper(member, view, stock) ? member.SpanStart : _member.End);
        }

        CopyCode(type.CloseBraceToken.FullSpan.Start, stock.Text.Length);
        return _output.ToString();
    }

    protected override void AddMarkerCode(string code) => _output.Append(code);

    /// <summary>Copies a range of the generated code, and lowers the calls in it.</summary>
    private void Copy(int start, int end)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        while (stock.FirstCallIn(start, end) is { } call)
        {
            CopyCode(start, call.Start);
            CopyTriviaBefore(call);
            start = LowerCall(call);
        }

        CopyCode(start, end);
    }

    private void CopyCode(int start, int end)
    {
        if (start < end)
        {
            EndRun();
            CopyText(start, end);
        }
    }

    private void CopyText(int start, int end)
    {
        // What began a line must begin one again, since it may be a directive.
        if (start < end && stock.Text[start - 1] == '\n' && _output[_output.Length - 1] != '\n')
        {
            _output.Append('\n');
        }

        _output.Append(stock.Text, start, end - start);
    }

    /// <summary>Keeps what stands before a call, such as the author's <c>#endif</c>. It does not end the run.</summary>
    private void CopyTriviaBefore(StockCall call)
    {
        // A write's own directive maps the columns after "Write(", and the marker gets another.
        int end = call.Statement.SpanStart;
        var own = stock.Regions.LastFrom(end) is { } region && region.End > end ? region : null;
        CopyText(call.Start, own?.DirectiveStart ?? end);
    }

    /// <returns>The position in the generated code up to which it has been lowered.</returns>
    private int LowerCall(StockCall call)
    {
        switch (call.Method)
        {
            case StockMethod.Write or StockMethod.WriteLiteral:
                LowerWrite(call);
                return call.End;
            case StockMethod.BeginWriteAttribute:
                return LowerAttribute(call);
            case StockMethod.WriteAttributeValue when _destinations.Peek() != Destination.Property:
                // A constant attribute with "@@" in it, on a tag helper's element.
                AddAttributePart(call);
                return call.End;
            case StockMethod.Begin:
                return LowerElement(call);
            case StockMethod.PushWriter:
                _destinations.Push(Destination.Page);
                AddCode($"{Markers.Delegate}(); {call.Statement} try {{");
                return call.End;
            case StockMethod.PopWriter:
                _destinations.Pop();
                AddCode($"}} finally {{ {call.Statement} }}\n");
                return call.End;
            case >= StockMethod.DefineSection:
                // Past its first character, it is copied like any other code. Its arguments may have markup in them.
                int afterFirst = call.Statement.SpanStart + 1;
                CopyCode(call.Statement.SpanStart, afterFirst);
                return afterFirst;
            default:
                throw call.Unknown();
        }
    }

    private void LowerWrite(StockCall call)
    {
        string? markup = call.Arguments is [var only] ? stock.MarkupOf(only.Expression) : null;
        if (_destinations.Peek() == Destination.Property)
        {
            AddCode($"{call.Method}(");
            AddExpression(call);
            AddCode(");");
        }
        else if (markup is not null && call.Method == StockMethod.WriteLiteral)
        {
            AddMarkup(markup, call);
        }
        else
        {
            AddValue(call, lead: "");
        }
    }

    private int LowerAttribute(StockCall begin)
    {
        // BeginWriteAttribute(name, prefix, prefixOffset, suffix, suffixOffset, valueCount)
        var (name, prefix, suffix) = (begin.Text(0), begin.Text(1), begin.Text(3));
        var calls = stock.CallsAfter(begin, StockMethod.EndWriteAttribute);
        var parts = PartsOf(calls, StockMethod.WriteAttributeValue);
        if (IsConditional(parts))
        {
            var start = stock.Locator.Pass(prefix, LimitAt(begin)).ToList()[0].Origin;
            var (local, write) = KeepValue(parts[0]);
            AddConditionalAttribute(
                local,
                addWithName: () => AddText(prefix + name + suffix, start),
                addWithValue: () =>
                {
                    AddText(prefix, start);
                    write();
                    AddText(suffix, origin: null);
                });
        }
        else
        {
            AddMarkup(prefix, begin);
            parts.ForEach(AddAttributePart);
            AddMarkup(suffix, calls[calls.Count - 1]);
        }

        return calls[calls.Count - 1].End;
    }

    /// <summary>The parts of an attribute's value: all the calls but the last, which ends it.</summary>
    private static List<StockCall> PartsOf(List<StockCall> calls, StockMethod expected)
    {
        var parts = calls.GetRange(0, calls.Count - 1);

        // An "@@" among the parts is written as plain markup.
        var other = parts.Find(part => part.Method != expected && part.Method != StockMethod.WriteLiteral);
        return other is null ? parts : throw other.Unknown();
    }

    // A section is written as it is evaluated, so it cannot be evaluated before the attribute's name is written.
    private bool IsConditional(List<StockCall> parts) =>
        parts is [{ Method: not StockMethod.WriteLiteral } part]
        && part.Text(0) is ""
        && stock.MarkupOf(part.Argument(2)) is null
        && CodeBlockOf(part) is null
        && !part.Argument(2).ToString().Contains("RenderSection");

    private void AddAttributePart(StockCall part)
    {
        if (part.Method == StockMethod.WriteLiteral)
        {
            LowerWrite(part);
            return;
        }

        string spaces = part.Text(0);
        if (stock.MarkupOf(part.Argument(2)) is { } markup)
        {
            AddMarkup(spaces + markup, part);
        }
        else if (CodeBlockOf(part) is var (push, pop))
        {
            AddMarkup(spaces, part);
            AddCode("{");
            Copy(push.End, pop.Start);
            CopyTriviaBefore(pop);
            AddCode("}");
        }
        else
        {
            AddValue(part, lead: spaces);
        }
    }

    /// <summary>The calls around the code in <c>title="@if (x) { … }"</c>, which is a <c>HelperResult</c>.</summary>
    private (StockCall Push, StockCall Pop)? CodeBlockOf(StockCall part)
    {
        if (part.Argument(2) is not ObjectCreationExpressionSyntax creation
            || stock.Regions.IsAuthors(creation.NewKeyword))
        {
            return null;
        }

        if (stock.FirstCallIn(creation.SpanStart, creation.Span.End) is not { Method: StockMethod.PushWriter } push)
        {
            throw part.Unknown();
        }

        return (push, stock.CallsAfter(push, StockMethod.PopWriter).Last());
    }

    private void AddMarkup(string markup, StockCall call)
    {
        bool isSpelt = _destinations.Peek() == Destination.CheckedProperty;
        foreach (var (text, origin) in stock.Locator.Pass(markup, LimitAt(call)))
        {
            AddText(isSpelt ? VirtualTag.Spell(text) : text, origin);
        }
    }

    /// <summary>Moves the locator past the author's code before a call, and gives where the next code starts.</summary>
    private int LimitAt(StockCall call)
    {
        int position = call.Statement.SpanStart;
        if (stock.Regions.LastFrom(position) is { } before && _member.Contains(before.Start))
        {
            stock.Locator.Offset = Math.Max(stock.Locator.Offset, before.InView.End);
        }

        return stock.Regions.FirstAfter(position) is { } after && _member.Contains(after.Start)
            ? after.InView.Start
            : stock.Locator.Text.Length;
    }

    private void AddValue(StockCall call, string lead)
    {
        AddMarkup(lead, call);
        AddValue(new ValuePiece(stock.PositionOf(call.ValueSpan())) { Lead = lead }, () => AddExpression(call));
    }

    private (string Local, Action Write) KeepValue(StockCall call) =>
        KeepValue(stock.PositionOf(call.ValueSpan()), () => AddExpression(call));

    private void AddExpression(StockCall call)
    {
        var span = call.ValueSpan();
        bool lostItsDirective = stock.Regions.LastFrom(span.Start) is { } region && region.End > span.Start;
        if (lostItsDirective)
        {
            AddMarkerCode(LineDirectives.At(stock.PositionOf(span)));
        }

        Copy(span.Start, span.End);
    }
}
