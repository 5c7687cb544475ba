using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>Changes to a template's C# that bring new markers with them.</summary>
internal sealed class MarkerEdits(TemplateCode code)
{
    private readonly List<Piece> _pieces = [.. code.Pieces];
    private SourceText? _template;

    public TemplateCode Code => code;

    public SourceEdits Source { get; } = new();

    public bool HasNewPieces => _pieces.Count > code.Pieces.Count;

    /// <returns>The number by which a marker names the piece.</returns>
    public int Register(Piece piece)
    {
        _pieces.Add(piece);
        return _pieces.Count - 1;
    }

    /// <summary>The location of the author's code in the template, or null if its text is not found there.</summary>
    public SourcePosition? Find(SyntaxNode node)
    {
        var position = code.PositionOf(node);
        _template ??= SourceText.From(code.Template.Text);
        if (position.Path != code.Template.Path || position.Line > _template.Lines.Count)
        {
            return null;
        }

        // Earlier edits have moved what follows them on their line to the right.
        var line = _template.Lines[position.Line - 1];
        string text = node.ToString();
        int latestEnd = Math.Min(line.Start + position.Column - 1 + text.Length, _template.Length);
        int offset = code.Template.Text.LastIndexOf(text, latestEnd - 1, StringComparison.Ordinal);
        return offset < line.Start ? null : position with { Column = offset - line.Start + 1, Offset = offset };
    }

    public TemplateCode Apply() =>
        new(Source.Apply(code.Text), _pieces, code.Template, (CSharpParseOptions)code.Root.SyntaxTree.Options);
}
