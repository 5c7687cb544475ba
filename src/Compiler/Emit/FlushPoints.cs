using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Lets loops send their output as they go, wait for a slow reader, and notice a cancellation. A loop in which C#
/// allows no await only does the last. Where that depends on a type, <see cref="Binding.ForbiddenAwaits"/> finds it.
/// </summary>
internal static class FlushPoints
{
    public const string Flush = $"await {Output}.FlushAsync()";
    public const string Stop = $"{Output}.ThrowIfStopped()";

    public static void Add(TemplateCode code, TypeDeclarationSyntax template, SourceEdits edits)
    {
        foreach (var node in code.Nodes.Where(Repeats))
        {
            if (!ViewScope.CanReachOutput(node, template) || !MayWrite(node, code))
            {
                continue;
            }

            string point = $" if ({Output}.ShouldFlush) {(CanAwaitAt(node) ? Flush : Stop)}; ";
            var body = node.ChildNodes().OfType<StatementSyntax>().Single();
            if (node is LabeledStatementSyntax label)
            {
                edits.Insert(label.ColonToken.Span.End, point);
            }
            else if (body is BlockSyntax block)
            {
                edits.Insert(block.OpenBraceToken.Span.End, point);
            }
            else
            {
                edits.Surround(body.Span, $"{{{point}", " }");
            }
        }
    }

    private static bool Repeats(SyntaxNode node) => TemplateCode.IsLoop(node) || node is LabeledStatementSyntax;

    // A loop that writes nothing may be in a lambda that outlives the render, and with it the output.
    private static bool MayWrite(SyntaxNode loop, TemplateCode code)
    {
        var function = TemplateCode.FunctionOf(loop);
        return function is not null
            && (code.WritingFunctions.Contains(function) || code.Writers.FindIn(loop) is not null);
    }

    private static bool CanAwaitAt(SyntaxNode loop)
    {
        var function = TemplateCode.FunctionOf(loop)!;
        return TemplateCode.IsAsync(function)
            && !TemplateCode.IsMarked(function, Markers.Delegate)
            && !loop.Ancestors().Any(ForbidsAwait);
    }

    private static bool ForbidsAwait(SyntaxNode node) =>
        node is LockStatementSyntax or FixedStatementSyntax
        || node.ChildTokens().Any(token => token.IsKind(SyntaxKind.UnsafeKeyword));
}
