using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Puts <c>#line</c> directives around the author's code and nothing else, as <see cref="AuthorRegions"/> expects.
/// Razor 6 would put them around whole statements such as <c>Write(name);</c>, and give no columns.
/// </summary>
internal sealed class Razor6Lines(TemplateSource view)
{
    private const string EndOfRegion = "\n#line default\n#line hidden\n";

    private readonly SourceText _text = SourceText.From(view.Text);

    /// <summary>Razor copies the types in <c>@model</c> and its kin into the class without their lines.</summary>
    public static void MarkDirectives(DocumentIntermediateNode document)
    {
        foreach (var token in document.FindDescendantNodes<DirectiveTokenIntermediateNode>())
        {
            if (token is { DirectiveToken.Kind: DirectiveTokenKind.Type, Source: { FilePath: not null } span })
            {
                token.Content = LineDirectives.At(LineDirectives.PositionOf(span)) + token.Content + EndOfRegion;
            }
        }
    }

    public void MarkCode(IntermediateNode node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();

        // Razor may split one C# token over several of its own, so no directive may come between adjacent ones.
        List<IntermediateToken> run = [];
        foreach (var child in node.Children)
        {
            if (child is IntermediateToken { IsCSharp: true } token && (run.Count > 0 || token.Source is not null))
            {
                run.Add(token);
                continue;
            }

            Mark(run);
            MarkCode(child);
        }

        Mark(run);

        // Razor writes no directive of its own for a node without a file.
        if (node.Source is { } span)
        {
            node.Source = new(filePath: null, span.AbsoluteIndex, span.LineIndex, span.CharacterIndex, span.Length);
        }
    }

    private void Mark(List<IntermediateToken> run)
    {
        string code = string.Concat(run.Select(token => token.Content));
        if (!string.IsNullOrWhiteSpace(code))
        {
            var first = run[0].Source!.Value;
            var last = run.FindLast(token => token.Source is not null)!.Source!.Value;
            var end = _text.Lines.GetLinePosition(Math.Min(last.AbsoluteIndex + last.Length, _text.Length));
            run.ForEach(token => (token.Content, token.Source) = ("", null));
            run[0].Content = LineDirectives.Spanning(LineDirectives.PositionOf(first), end) + code + EndOfRegion;
        }

        run.Clear();
    }
}
