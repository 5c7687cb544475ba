using Microsoft.AspNetCore.Razor.Language;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Razor;

/// <summary>Finds the text that makes Razor 6 read a template as the SDK reads the template itself.</summary>
/// <remarks>
/// Only Razor knows what is code and what is a tag, and its parse is right only up to the first thing that it misreads.
/// So the template is parsed again and again. Each round adds what the last parse shows to be misread, and takes back
/// the first edit that turned out to be in the wrong area. Most templates need one round.
/// </remarks>
internal sealed class MisreadingSearch(
    TemplateSource template,
    TemplateKind kind,
    StandIns standIns,
    CSharpParseOptions parseOptions,
    Func<TemplateSource, RazorSyntaxTree> parse)
{
    /// <summary>After this many parses, the template is shown as it is.</summary>
    private const int MostRounds = 256;

    /// <summary>Each wrong guess costs a parse. After this many, no newer C# is looked for further on.</summary>
    private const int MostWrongGuesses = 64;

    private readonly List<Misreading> _seen = [];
    private readonly SortedSet<int> _directiveStarts = [];

    // Where an edit was taken back.
    private readonly HashSet<int> _wrongStarts = [];
    private int _endOfGuesses = int.MaxValue;

    /// <returns>The text, and Razor's syntax tree of it.</returns>
    public (ShownText Shown, RazorSyntaxTree Tree, RazorNode Root) Run()
    {
        for (int round = 0; round < MostRounds; round++)
        {
            var misreadings = Collect();
            var shown = new ShownText(template, misreadings.SelectMany(misreading => misreading.Edits), standIns);
            var tree = Parse(shown);
            var root = RazorNode.RootOf(tree);
            var firstWrong = misreadings.Find(misreading => !IsInItsArea(misreading, root, shown));

            // An edit may only seem wrong because of something before it, so that is mended first.
            bool hasLearnt = LearnFrom(root, shown, limit: firstWrong?.Start ?? template.Text.Length);
            if (hasLearnt)
            {
                continue;
            }

            if (firstWrong is null)
            {
                return (shown, tree, root);
            }

            TakeBack(firstWrong);
        }

        var unchanged = new ShownText(template, edits: [], standIns);
        var last = Parse(unchanged);
        return (unchanged, last, RazorNode.RootOf(last));
    }

    private static bool IsInItsArea(Misreading misreading, RazorNode root, ShownText shown)
    {
        int position = shown.ToShown(misreading.Start);
        var token = root.PathTo(position).Last();
        bool isCode = token is { Parent.IsCode: true };
        return misreading.Area switch
        {
            SyntaxArea.Code => isCode && token.Start == position,
            SyntaxArea.StartTag => IsAmongAttributes(token),
            _ => !isCode,
        };
    }

    private static bool IsAmongAttributes(RazorNode token)
    {
        RazorNode? node = token;
        while (node is { Kind: not (RazorKind.MarkupStartTag or RazorKind.GenericBlock) })
        {
            node = node.Parent;
        }

        return node?.Kind == RazorKind.MarkupStartTag;
    }

    private RazorSyntaxTree Parse(ShownText shown) => parse(KindShield.Hide(shown.Source, kind, standIns));

    /// <summary>All that is taken to be misread so far, in order.</summary>
    private List<Misreading> Collect()
    {
        List<Misreading> directives = _directiveStarts.Count == 0
            ? []
            : PreprocessorLines.Read(template.Text, _directiveStarts, parseOptions);
        var guesses = NewerCSharp.Find(template.Text, _wrongStarts, skipped: directives);
        var all = directives
            .Concat(_seen)
            .Concat(guesses.Where(guess => guess.Start < _endOfGuesses))
            .OrderBy(misreading => misreading.Start);

        // What was seen inside a string or a comment, before that was known for one, does not count.
        List<Misreading> outermost = [];
        int end = 0;
        foreach (var misreading in all)
        {
            if (misreading.Start >= end)
            {
                outermost.Add(misreading);
                end = misreading.End;
            }
        }

        return outermost;
    }

    /// <returns>Whether the parse shows anything new before the position <paramref name="limit"/>.</returns>
    private bool LearnFrom(RazorNode root, ShownText shown, int limit)
    {
        var attributes = new AttributeArea(shown, standIns);
        List<Misreading> found = [];
        List<int> directiveStarts = [];
        foreach (var node in root.Descendants())
        {
            switch (node.Kind)
            {
                case RazorKind.CSharpStatementLiteral or RazorKind.CSharpExpressionLiteral:
                    directiveStarts.AddRange(PreprocessorLines.FindIn(node, shown));
                    found.AddRange(VerbatimNames.FindIn(node, shown));
                    found.AddRange(CaseLabels.FindIn(node, shown));
                    break;
                case RazorKind.CSharpCodeBlock:
                    directiveStarts.AddRange(PreprocessorLines.FindAfter(node, shown));
                    break;
                case RazorKind.CSharpStatement:
                    found.AddRange(LineEnds.FindAfter(node, shown));
                    break;
                case RazorKind.MarkupStartTag:
                    found.AddRange(attributes.FindIn(node));
                    break;
            }
        }

        int known = _seen.Count + _directiveStarts.Count;
        _seen.AddRange(found.Where(misreading => Counts(misreading.Start)));
        _directiveStarts.UnionWith(directiveStarts.Where(Counts));
        return _seen.Count + _directiveStarts.Count > known;

        bool Counts(int start) => start < limit && !_wrongStarts.Contains(start);
    }

    private void TakeBack(Misreading wrong)
    {
        _seen.Remove(wrong);
        _directiveStarts.Remove(wrong.Start);
        _wrongStarts.Add(wrong.Start);
        if (_wrongStarts.Count == MostWrongGuesses)
        {
            _endOfGuesses = wrong.Start;
        }
    }
}
