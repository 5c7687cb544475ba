using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Flow;

/// <summary>
/// A template's C# with its <see cref="Markers"/>, parsed by Roslyn. Razor keeps code as opaque text: to it,
/// <c>if (x) {</c> and <c>}</c> are two unrelated strings. So control flow comes from here.
/// </summary>
internal sealed class TemplateCode
{
    private const int MostSyntaxErrors = 5;
    private const int NoPiece = -1;

    /// <summary>The <see cref="Markers.Keep"/> calls, by the numbers of their pieces.</summary>
    private readonly Dictionary<int, InvocationExpressionSyntax> _keeps = [];

    private readonly ParsedCSharp _parsed;

    public TemplateCode(
        string csharp,
        IReadOnlyList<Piece> pieces,
        TemplateSource template,
        CSharpParseOptions? parseOptions = null)
    {
        Text = csharp;
        Pieces = pieces;
        Template = template;
        _parsed = ParsedCSharp.Parse(csharp, parseOptions);
        Root = _parsed.Root;
        Nodes = [.. Root.DescendantNodes(node => node is not (NameSyntax or AttributeListSyntax))];
        foreach (var call in Nodes.OfType<InvocationExpressionSyntax>())
        {
            switch (MarkerOf(call))
            {
                case (Markers.Keep, var number):
                    _keeps[number] = call;
                    break;
                case (Markers.Literal or Markers.Value, _):
                    Writes.Add(call);
                    break;
                case (Markers.Delegate, _):
                    Flags.Add(call);
                    break;
            }
        }

        WritingFunctions = [.. Writes.Select(FunctionOf).OfType<SyntaxNode>().Distinct()];
        Writers = new(this);
    }

    public string Text { get; }

    public IReadOnlyList<Piece> Pieces { get; }

    public TemplateSource Template { get; }

    public SyntaxNode Root { get; }

    /// <summary>
    /// All the nodes in order, but for the parts of names and attributes. One walk serves every pass.
    /// </summary>
    public List<SyntaxNode> Nodes { get; }

    /// <summary>The literal and value markers.</summary>
    public List<InvocationExpressionSyntax> Writes { get; } = [];

    /// <summary>The <see cref="Markers.Delegate"/> markers, which only say something about their lambda.</summary>
    public List<InvocationExpressionSyntax> Flags { get; } = [];

    /// <summary>The functions that have such markers, in order.</summary>
    public List<SyntaxNode> WritingFunctions { get; }

    public List<SyntaxNode> Yields => field ??= Nodes.FindAll(node => node.IsKind(SyntaxKind.YieldReturnStatement));

    public WriterNames Writers { get; }

    /// <summary>
    /// Reads a call or its statement: <c>__Value(3, x)</c> gives ("__Value", 3). The name is null if it is no marker.
    /// </summary>
    public static (string? Name, int Number) MarkerOf(SyntaxNode node)
    {
        var expression = node is ExpressionStatementSyntax statement ? statement.Expression : node;
        if (expression is not InvocationExpressionSyntax { Expression: IdentifierNameSyntax callee } call)
        {
            return (null, NoPiece);
        }

        string name = callee.Identifier.ValueText;
        if (name is not (Markers.Literal or Markers.Value or Markers.Keep or Markers.Delegate))
        {
            return (null, NoPiece);
        }

        var first = call.ArgumentList.Arguments.FirstOrDefault()?.Expression as LiteralExpressionSyntax;
        return (name, int.TryParse(first?.Token.Text, out int number) ? number : NoPiece);
    }

    public static bool IsFunction(SyntaxNode node) => node
        is BaseMethodDeclarationSyntax
        or AccessorDeclarationSyntax
        or LocalFunctionStatementSyntax
        or AnonymousFunctionExpressionSyntax;

    public static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    public static bool IsAsync(SyntaxNode function) =>
        function.ChildTokens().Any(token => token.IsKind(SyntaxKind.AsyncKeyword));

    /// <summary>Whether a function is a lambda whose first statement is this marker.</summary>
    public static bool IsMarked(SyntaxNode function, string marker) =>
        function is AnonymousFunctionExpressionSyntax { Block.Statements: [var first, ..] }
        && MarkerOf(first).Name == marker;

    /// <summary>The function whose markup a node is part of.</summary>
    public static SyntaxNode? FunctionOf(SyntaxNode node) => node.Parent?.FirstAncestorOrSelf<SyntaxNode>(IsFunction);

    public static BlockSyntax? BodyOf(SyntaxNode function) =>
        function.ChildNodes().OfType<BlockSyntax>().FirstOrDefault();

    /// <summary>
    /// The call that contains the author's expression for a value: its own marker, or the one that kept it in a local.
    /// </summary>
    public InvocationExpressionSyntax EvaluatorOf(InvocationExpressionSyntax marker) =>
        _keeps.TryGetValue(MarkerOf(marker).Number, out var keep) ? keep : marker;

    /// <summary>Whether the author wrote this statement, and it is a call, which might write.</summary>
    public bool IsCall(ExpressionStatementSyntax statement) =>
        statement.Expression is InvocationExpressionSyntax or AwaitExpressionSyntax or ConditionalAccessExpressionSyntax
        && MarkerOf(statement).Name is null
        && IsAuthors(statement)
        && statement.GetFirstToken().ValueText != "DefineSection";

    /// <summary>Whether the author wrote this code. Generated code stands under <c>#line hidden</c>.</summary>
    public bool IsAuthors(SyntaxNode node) => _parsed.IsVisible(node.SpanStart);

    public SourcePosition PositionOf(SyntaxNode node) => InTemplate(node.Span);

    /// <summary>What keeps the code from being analysed: errors of syntax, and markers where none can stand.</summary>
    public List<CompilerDiagnostic> FindErrors()
    {
        var syntaxErrors = Root.GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Take(MostSyntaxErrors)
            .Select(error => new CompilerDiagnostic(
                DiagnosticCodes.CSharp,
                $"{error.GetMessage(CultureInfo.InvariantCulture)} ({error.Id})",
                InTemplate(error.Location.SourceSpan)));
        var markerErrors = Writes.Concat(_keeps.Values)
            .Where(call => !MatchesItsPiece(call) || !StandsInBlock(call))
            .Select(call => new CompilerDiagnostic(
                DiagnosticCodes.CSharp,
                "Markup can only stand where a statement can, and an output expression must be one expression.",
                PositionOf(call)));
        return [.. syntaxErrors, .. markerErrors];
    }

    private static bool StandsInBlock(InvocationExpressionSyntax marker) =>
        (marker.Parent is ExpressionStatementSyntax || MarkerOf(marker).Name == Markers.Keep)
        && FunctionOf(marker) is { } function
        && BodyOf(function) is not null;

    // "@(a, b)" gives a marker with an argument too many, and an author may write a marker's name too.
    private bool MatchesItsPiece(InvocationExpressionSyntax marker)
    {
        var (name, number) = MarkerOf(marker);
        int arguments = marker.ArgumentList.Arguments.Count;
        return Pieces.ElementAtOrDefault(number) switch
        {
            LiteralPiece => name == Markers.Literal && arguments == 1,
            ValuePiece => name != Markers.Literal && arguments == 2,
            _ => false,
        };
    }

    /// <summary>The template that a position comes from, or null if it is in generated text.</summary>
    private string? PathAt(int position)
    {
        // A directive of the author's may give only a line, and keeps the path of the one before.
        int index = _parsed.IsVisible(position) ? _parsed.DirectiveAt(position) : -1;
        while (index >= 0 && _parsed.Directives[index] is { IsDefault: false, Path: null })
        {
            index--;
        }

        return index < 0 ? null : _parsed.Directives[index].Path;
    }

    /// <summary>Maps a span to the template. One in generated text is put at the author's code before it.</summary>
    private SourcePosition InTemplate(TextSpan span)
    {
        var token = Root.FindToken(span.Start);
        while (PathAt(span.Start) is null)
        {
            token = token.GetPreviousToken();
            if (token.IsKind(SyntaxKind.None))
            {
                return SourcePosition.StartOf(Template);
            }

            span = token.Span;
        }

        var lines = Root.SyntaxTree.GetText().Lines;
        var directive = _parsed.Directives[_parsed.DirectiveAt(span.Start)];
        var start = lines.GetLinePosition(span.Start);
        var (line, column) = directive.Map(start.Line - lines.IndexOf(directive.Span.End), start.Character);
        return new(PathAt(span.Start)!, line, column, SourcePosition.UnknownOffset, span.Length);
    }
}
