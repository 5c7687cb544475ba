using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>The author's own calls of <c>Write</c> and <c>WriteLiteral</c>, which have no marker.</summary>
internal static class WriteCalls
{
    public const string Write = "Write";
    public const string WriteLiteral = "WriteLiteral";

    /// <summary>The argument, if the statement is a call of the template's <paramref name="method"/>.</summary>
    public static ExpressionSyntax? ArgumentOf(SyntaxNode statement, string method) =>
        statement is ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call }
        && call.ArgumentList.Arguments is [{ NameColon: null } only]
        && (call.Expression.ToString() == method || call.Expression.ToString() == $"this.{method}")
            ? only.Expression
            : null;

    /// <summary>Gives an empty marker to each function whose only markup is in <c>WriteLiteral</c>.</summary>
    /// <remarks>A function without a marker is not analysed.</remarks>
    public static TemplateCode MarkFunctions(TemplateCode code)
    {
        var edits = new MarkerEdits(code);
        var functions = code.Nodes
            .Where(node => ArgumentOf(node, WriteLiteral) is { } text && RawCalls.LiteralsOf([text]) is not null)
            .Where(node => code.IsAuthors(node) && node.Ancestors().OfType<TypeDeclarationSyntax>().Count() == 1)
            .Select(TemplateCode.FunctionOf)
            .OfType<SyntaxNode>()
            .Except(code.WritingFunctions);
        foreach (var function in functions)
        {
            // It goes last, since a delegate's own marker must stay first.
            int end = TemplateCode.BodyOf(function)!.CloseBraceToken.SpanStart;
            edits.Source.Insert(end, $" {Markers.Literal}({edits.Register(new LiteralPiece("", origins: []))}); ");
        }

        return edits.HasNewPieces ? edits.Apply() : code;
    }

    /// <summary>Makes <c>__Literal(6); __Value(7, value);</c> of the call that has this argument.</summary>
    /// <param name="argument">The argument.</param>
    /// <param name="literals">The strings that <c>WriteLiteral</c> chooses among, or null for <c>Write</c>.</param>
    /// <param name="edits">Takes the change.</param>
    public static void Mark(ExpressionSyntax argument, IReadOnlyList<string>? literals, MarkerEdits edits)
    {
        var statement = argument.FirstAncestorOrSelf<StatementSyntax>()!;
        var position = edits.Find(argument) ?? edits.Code.PositionOf(statement);
        var value = new ValuePiece(position) { RawLiterals = literals, IsStatement = literals is not null };
        var before = new LiteralPiece("", origins: []) { NextValue = value };
        edits.Source.Replace(
            statement.SpanStart,
            argument.FirstAncestorOrSelf<ArgumentListSyntax>()!.OpenParenToken.Span.End,
            $"{Markers.Literal}({edits.Register(before)}); {Markers.Value}({edits.Register(value)},");
        if (statement.Parent is not (BlockSyntax or SwitchSectionSyntax))
        {
            edits.Source.Surround(statement.Span, "{ ", " }");
        }
    }
}
