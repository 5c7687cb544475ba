using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Flow;

/// <summary>A template's C# with its markers, parsed. Razor keeps code as opaque text, so control flow comes from here.</summary>
internal sealed class TemplateCode
{
    private readonly Dictionary<int, InvocationExpressionSyntax> _keeps = [];

    public TemplateCode(string csharp, IReadOnlyList<Piece> pieces, TemplateSource template, CSharpParseOptions? parseOptions = null)
    {
        (Text, Pieces, Template) = (csharp, pieces, template);
        Root = CSharpSyntaxTree.ParseText(csharp, parseOptions).GetRoot();
        foreach (var call in Root.DescendantNodes().OfType<InvocationExpressionSyntax>())
        {
            switch (MarkerOf(call))
            {
                case (Markers.Keep, var number):
                    _keeps[number] = call;
                    break;
                case (Markers.Literal or Markers.Value, _):
                    Writes.Add(call);
                    break;
                case (not null, _):
                    Flags.Add(call);
                    break;
            }
        }

        Writers = new(this);
    }

    public string Text { get; }

    public IReadOnlyList<Piece> Pieces { get; }

    public TemplateSource Template { get; }

    public SyntaxNode Root { get; }

    /// <summary>The literal and value markers.</summary>
    public List<InvocationExpressionSyntax> Writes { get; } = [];

    /// <summary>The markers that only say something about their lambda.</summary>
    public List<InvocationExpressionSyntax> Flags { get; } = [];

    public WriterNames Writers { get; }

    public static (string? Name, int Number) MarkerOf(SyntaxNode node) =>
        ((node as ExpressionStatementSyntax)?.Expression ?? node) is InvocationExpressionSyntax
        {
            Expression: IdentifierNameSyntax { Identifier.ValueText: Markers.Literal or Markers.Value or Markers.Keep or Markers.Delegate } name,
        } call
            ? (name.Identifier.ValueText, call.ArgumentList.Arguments.FirstOrDefault()?.Expression is LiteralExpressionSyntax { Token.Value: int number } ? number : -1)
            : (null, -1);

    public static bool IsFunction(SyntaxNode node) =>
        node is BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax;

    public static bool IsMarked(SyntaxNode function, string marker) =>
        function is AnonymousFunctionExpressionSyntax { Block.Statements: [var first, ..] } && MarkerOf(first).Name == marker;

    /// <summary>The function whose markup a node is part of.</summary>
    public static SyntaxNode? FunctionOf(SyntaxNode node) => node.Ancestors().FirstOrDefault(IsFunction);

    public static BlockSyntax? BodyOf(SyntaxNode function) => function.ChildNodes().OfType<BlockSyntax>().FirstOrDefault();

    /// <summary>The call that holds the author's expression for a value: its own marker, or the one that kept it in a local.</summary>
    public InvocationExpressionSyntax HolderOf(InvocationExpressionSyntax marker) => _keeps.TryGetValue(MarkerOf(marker).Number, out var keep) ? keep : marker;

    /// <summary>Whether the author wrote this statement, and it is a call, which might write.</summary>
    public bool IsCall(ExpressionStatementSyntax statement) =>
        statement.Expression is InvocationExpressionSyntax or AwaitExpressionSyntax or ConditionalAccessExpressionSyntax
        && MarkerOf(statement).Name is null
        && IsAuthors(statement)
        && statement.GetFirstToken().ValueText != "DefineSection";

    public bool IsAuthors(SyntaxNode node) => Root.SyntaxTree.GetLineVisibility(node.SpanStart) == LineVisibility.Visible;

    public SourcePosition PositionOf(SyntaxNode node) => PositionOf(node.GetLocation());

    /// <summary>What keeps the code from being analysed: errors of syntax, which also cover markers in odd places.</summary>
    public List<CompilerDiagnostic> FindErrors() =>
    [
        .. Root.GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Take(5)
            .Select(diagnostic => new CompilerDiagnostic(
                DiagnosticCodes.CSharp, $"{diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture)} ({diagnostic.Id})", PositionOf(diagnostic.Location))),
        .. Writes.Concat(_keeps.Values).Where(IsMisplaced).Select(call => new CompilerDiagnostic(
            DiagnosticCodes.CSharp, "Markup can only stand where a statement can, and an output expression must be one expression.", PositionOf(call))),
    ];

    private bool IsMisplaced(InvocationExpressionSyntax call)
    {
        var (name, number) = MarkerOf(call);
        return number < 0 || number >= Pieces.Count
            || call.ArgumentList.Arguments.Count != (name == Markers.Literal ? 1 : 2)
            || (Pieces[number] is LiteralPiece) != (name == Markers.Literal)
            || (name != Markers.Keep && call.Parent is not ExpressionStatementSyntax)
            || FunctionOf(call) is not { } function || BodyOf(function) is null;
    }

    // An error in generated text is put at the author's code before it.
    private SourcePosition PositionOf(Location location)
    {
        var span = location.GetMappedLineSpan();
        for (var token = Root.FindToken(location.SourceSpan.Start); !IsVisible(location.SourceSpan.Start) && token != default;)
        {
            token = token.GetPreviousToken();
            if (token == default)
            {
                return new(Template.Path, 1, 1, 0, 0);
            }

            location = token.GetLocation();
            span = location.GetMappedLineSpan();
        }

        return new(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1, -1, location.SourceSpan.Length);

        bool IsVisible(int position) => Root.SyntaxTree.GetLineVisibility(position) == LineVisibility.Visible && span.HasMappedPath;
    }
}
