using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Hides from Razor 6 the C# that is newer than it is. Punctuation there is swapped for private characters, one for one,
/// so that every position stays right, and is swapped back when the tree is lowered.
/// </summary>
internal sealed class Shield
{
    private const int BlockSize = 128;
    private const int MostRounds = 64;

    private readonly char _block;

    /// <param name="sources">Every text whose tokens will pass through <see cref="Restore"/>.</param>
    public Shield(IEnumerable<TemplateSource> sources)
    {
        HashSet<int> used = [.. sources.SelectMany(source => source.Text).Where(character => character >= '\uA000').Select(character => character / BlockSize)];

        // The private use area, and then Hangul for a page that shows all of that.
        var blocks = Enumerable.Range(0xE000 / BlockSize, 50).Concat(Enumerable.Range(0xAC00 / BlockSize, 87));
        _block = (char)(blocks.FirstOrDefault(block => !used.Contains(block)) * BlockSize);
    }

    /// <summary>The stand-in for an ASCII character.</summary>
    public char Hide(char character) => (char)(_block + character);

    public string Restore(string text) =>
        text.Any(IsStandIn) ? new([.. text.Select(character => IsStandIn(character) ? (char)(character - _block) : character)]) : text;

    /// <summary>Parses a template with its troublesome C# hidden.</summary>
    /// <param name="template">The template.</param>
    /// <param name="parse">The back end's parser. It may be called more than once.</param>
    public DocumentIntermediateNode Parse(TemplateSource template, Func<TemplateSource, DocumentIntermediateNode> parse)
    {
        // Only Razor knows what is code. Its parse is right up to the first span that was wrongly hidden, so that one is let go.
        HashSet<int> notCode = [];
        while (true)
        {
            var spans = notCode.Count < MostRounds ? NewerCSharp.Find(template.Text, notCode) : [];
            var document = parse(spans.Count == 0 ? template : template with { Text = Hide(template.Text, spans) });
            var starts = spans.Count == 0 ? [] : TokenStarts(document, template);
            int wrong = spans.FindIndex(span => !starts.Contains(span.Start));
            if (wrong < 0)
            {
                return document;
            }

            notCode.Add(spans[wrong].Start);
        }
    }

    private bool IsStandIn(char character) => _block != '\0' && character >= _block && character < _block + BlockSize;

    private string Hide(string text, List<TextSpan> spans)
    {
        char[] hidden = text.ToCharArray();
        foreach (int index in spans.SelectMany(span => Enumerable.Range(span.Start, span.Length)))
        {
            hidden[index] = text[index] is > ' ' and < '\x7F' && !char.IsLetterOrDigit(text[index]) ? Hide(text[index]) : text[index];
        }

        return new(hidden);
    }

    /// <summary>Where the C# tokens start, as Roslyn reads what Razor took for code.</summary>
    private HashSet<int> TokenStarts(DocumentIntermediateNode document, TemplateSource template) =>
    [
        .. document.FindDescendantNodes<IntermediateToken>()
            .Where(token => token is { IsCSharp: true, Source: { } span } && span.FilePath == template.Path && token.Content.Any(IsStandIn))
            .SelectMany(token => SyntaxFactory.ParseTokens(Restore(token.Content)).Select(each => token.Source!.Value.AbsoluteIndex + each.SpanStart)),
    ];
}
