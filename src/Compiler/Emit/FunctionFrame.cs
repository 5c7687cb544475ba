using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>The code that runs when a function with markup begins, and when it ends in any way.</summary>
internal sealed class FunctionFrame(
    TemplateCode code,
    FunctionPlan plan,
    Dialect dialect,
    SiteFields sites,
    SourceEdits edits)
{
    private SyntaxNode Function => plan.Graph.Function;

    private BlockSyntax Body => TemplateCode.BodyOf(Function)!;

    /// <summary>
    /// Whether the function may be called where the compiler does not see it. The others are the template's body, and
    /// delegates and the parts of tag helpers, which always get a buffer of their own.
    /// </summary>
    public static bool MayRunAnywhere(SyntaxNode function, TemplateCode code) =>
        !FunctionPlan.IsTemplateBody(function)
        && !TemplateCode.IsMarked(function, Markers.Delegate)
        && (function is not LocalFunctionStatementSyntax || code.IsAuthors(function));

    /// <summary>Whether it is such a function, and no section.</summary>
    public static bool IsAuthors(SyntaxNode function, TemplateCode code) =>
        MayRunAnywhere(function, code) && code.IsAuthors(function);

    /// <param name="number">A number that no other function of the template has.</param>
    public void Add(int number)
    {
        if (dialect.IsMvcPage && FunctionPlan.IsTemplateBody(Function))
        {
            string hasFunctions = code.WritingFunctions.Count > 1 ? "true" : "false";
            edits.Insert(Body.OpenBraceToken.Span.End, $" {ViewOutput}.BeginBody(this, ref {OutputField});");
            AddFinally($"{ViewOutput}.EndBody(ref {OutputField}, hasFunctions: {hasFunctions});");
        }
        else if (BeginCall() is { } begin)
        {
            AddEntry($"__entry{number}", $"{Output}.{begin}");
        }

        // A raw literal may leave a construct open for the caller to close. What is held of it must still be written.
        var exits = plan.Exits;
        string release = exits.Exists(arrival => arrival.Before.IsHolding) ? $"{Output}.Release(\"\");" : "";
        string clear = UnseenEncoders.AreNeededBefore(exits) ? UnseenEncoders.Clear : "";
        if (release + clear is not "" and var statements)
        {
            AddFinally(statements);
        }
    }

    /// <summary>Runs statements when the function ends. Those that are added later run first.</summary>
    /// <remarks>
    /// A <c>catch</c> that throws again would not do. It cannot contain a <c>yield</c>, and in a deep recursion each
    /// one takes more of the stack.
    /// </remarks>
    public void AddFinally(string statements) => edits.Surround(
        TextSpan.FromBounds(Body.OpenBraceToken.Span.End, Body.CloseBraceToken.SpanStart),
        " try { ",
        $" }} finally {{ {statements} }} ");

    private string? BeginCall()
    {
        if (MayRunAnywhere(Function, code))
        {
            return $"BeginFunction({sites.AddLocation(code.PositionOf(Function))})";
        }

        // MVC changes the writer for these, unknown to the runtime, which must go back to the caller's place after.
        bool restoresPlace = dialect.IsMvcPage
            && plan.Graph.Nodes.Exists(node => UnseenEncoders.AreNeededBefore(plan[node]));
        return restoresPlace ? "BeginBuffer()" : null;
    }

    private void AddEntry(string entry, string begin)
    {
        string end = $"{Output}.EndFunction(ref {entry});";
        edits.Insert(Body.OpenBraceToken.Span.End, $" var {entry} = {begin};");
        AddFinally(end);

        // An iterator goes on, or is disposed, wherever its caller has got to by then.
        foreach (var statement in code.Yields.Where(statement => TemplateCode.FunctionOf(statement) == Function))
        {
            edits.Surround(statement.Span, $"{{ {end} try {{ ", $" }} finally {{ {entry} = {begin}; }} }}");
        }
    }
}
