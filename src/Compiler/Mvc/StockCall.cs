using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Mvc;

/// <summary>What Razor's generated code calls. Each is public API of MVC, named here by its method.</summary>
internal enum StockMethod
{
    WriteLiteral,
    Write,

    // An attribute with a value in it.
    BeginWriteAttribute,
    WriteAttributeValue,
    EndWriteAttribute,

    // The first and last statement of a Razor delegate, or of a code block in an attribute.
    PushWriter,
    PopWriter,

    // A tag helper's element, from the scope manager's Begin to its End.
    Begin,
    BeginWriteTagHelperAttribute,
    EndWriteTagHelperAttribute,
    BeginAddHtmlAttributeValues,
    AddHtmlAttributeValue,
    EndAddHtmlAttributeValues,
    RunAsync,
    End,

    // These write nothing, and stay as they are.
    DefineSection,
    CreateTagHelper,
    Add,
    AddHtmlAttribute,
    AddTagHelperAttribute,
    SetOutputContentAsync,
    CreateModelExpression,
    InvalidTagHelperIndexerAssignment,
    Raw,
}

/// <summary>A statement that Razor generated, and the call in it.</summary>
/// <param name="Method">What it calls.</param>
/// <param name="Statement">The call, perhaps after <c>await</c> or in an assignment.</param>
/// <param name="Call">The call alone.</param>
internal sealed record StockCall(StockMethod Method, StatementSyntax Statement, InvocationExpressionSyntax Call)
{
    public SeparatedSyntaxList<ArgumentSyntax> Arguments => Call.ArgumentList.Arguments;

    public int Start => Statement.FullSpan.Start;

    public int End => Statement.FullSpan.End;

    public bool WritesNothing => Method >= StockMethod.DefineSection;

    /// <summary>The list of statements that it is in.</summary>
    public SyntaxNode Scope { get; } = Statement.Parent is LabeledStatementSyntax
        ? Statement.Ancestors().First(node => node is not LabeledStatementSyntax)
        : Statement.Parent!;

    public ExpressionSyntax Argument(int index) =>
        index < Arguments.Count ? Arguments[index].Expression : throw Unknown();

    public string Text(int index) =>
        Argument(index) is LiteralExpressionSyntax { Token.Value: string text } ? text : throw Unknown();

    /// <summary>
    /// The code of the value that it writes, with the directives around it. The author's <c>@(a, b)</c> makes two
    /// arguments of it.
    /// </summary>
    public TextSpan ValueSpan()
    {
        if (Method is StockMethod.Write or StockMethod.WriteLiteral)
        {
            var parentheses = Call.ArgumentList;
            return TextSpan.FromBounds(parentheses.OpenParenToken.Span.End, parentheses.CloseParenToken.SpanStart);
        }

        // WriteAttributeValue(prefix, prefixOffset, value, valueOffset, valueLength, isLiteral)
        const int ArgumentsBefore = 2;
        const int ArgumentsAfter = 3;
        if (Arguments.Count <= ArgumentsBefore + ArgumentsAfter)
        {
            throw Unknown();
        }

        return TextSpan.FromBounds(
            Arguments.GetSeparator(ArgumentsBefore - 1).Span.End,
            Arguments.GetSeparator(Arguments.SeparatorCount - ArgumentsAfter).SpanStart);
    }

    public UnknownCodeException Unknown() => new($"a call of '{Method}' in a new form");
}
