using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Hides from Razor 6 what it would misread, which <see cref="NewerCSharp"/> and <see cref="KindShield"/> find. Razor
/// ends the raw string <c>"""a"b"""</c> at the wrong quote, so it is shown <c>▯▯▯a▯b▯▯▯</c>, where ▯ is a stand-in: a
/// character that the template does not use. Characters are swapped one for one, so that every location stays right,
/// and are swapped back when the tree is lowered.
/// </summary>
internal sealed class Shield
{
    /// <summary>The stand-ins are a block of consecutive characters, one for each of ASCII.</summary>
    private const int BlockSize = 128;

    /// <summary>Each wrong guess costs a parse. After this many, the template is parsed with nothing hidden.</summary>
    private const int MostWrongGuesses = 64;

    private const char NoFreeBlock = '\0';

    /// <summary>The private use area, and then Hangul for a page that shows all of that.</summary>
    private static readonly int[] CandidateBlocks = [.. BlocksIn('\uE000', '\uF8FF'), .. BlocksIn('\uAC00', '\uD77F')];

    private readonly char _firstStandIn;

    /// <param name="sources">Every text whose tokens will pass through <see cref="Restore"/>.</param>
    /// <param name="options">The options, whose symbols decide which branch of an <c>#if</c> is read.</param>
    public Shield(IEnumerable<TemplateSource> sources, CompilerOptions options)
    {
        ParseOptions = new(LanguageVersion.Preview, preprocessorSymbols: options.PreprocessorSymbols);
        var usedBlocks = new HashSet<int>(sources
            .SelectMany(source => source.Text)
            .Where(character => !IsAscii(character))
            .Select(character => character / BlockSize));
        int freeBlock = Array.Find(CandidateBlocks, block => !usedBlocks.Contains(block));
        _firstStandIn = (char)(freeBlock * BlockSize);
    }

    /// <summary>How the template's C# is read, here and once it is generated.</summary>
    public CSharpParseOptions ParseOptions { get; }

    /// <summary>Swaps the ASCII characters at these positions for their stand-ins.</summary>
    public TemplateSource Hide(TemplateSource template, IEnumerable<int> positions)
    {
        char[] text = template.Text.ToCharArray();
        foreach (int position in positions)
        {
            if (IsAscii(text[position]))
            {
                text[position] = (char)(_firstStandIn + text[position]);
            }
        }

        return template with { Text = new string(text) };
    }

    /// <summary>Swaps the stand-ins in a token back for the author's characters.</summary>
    public string Restore(string text) => text.Any(IsStandIn) ? new string([.. text.Select(Original)]) : text;

    /// <summary>Parses a template with its newer C# hidden.</summary>
    /// <remarks>
    /// Only Razor knows what is code, so whatever looks like newer C# is hidden on a guess. The parse is right up to
    /// the first span that turns out not to be code; that one is shown again, and the template is parsed once more.
    /// </remarks>
    /// <param name="template">The template.</param>
    /// <param name="parse">The back end's parser. It may be called more than once.</param>
    public DocumentIntermediateNode Parse(TemplateSource template, Func<TemplateSource, DocumentIntermediateNode> parse)
    {
        HashSet<int> wrongGuesses = [];
        while (wrongGuesses.Count < MostWrongGuesses)
        {
            var spans = NewerCSharp.Find(template.Text, notCode: wrongGuesses);
            if (spans.Count == 0)
            {
                break;
            }

            var document = parse(Hide(template, spans.SelectMany(span => PunctuationIn(template.Text, span))));
            var tokenStarts = TokenStarts(document, template);
            int firstWrong = spans.FindIndex(span => !tokenStarts.Contains(span.Start));
            if (firstWrong < 0)
            {
                return document;
            }

            wrongGuesses.Add(spans[firstWrong].Start);
        }

        return parse(template);
    }

    private static IEnumerable<int> BlocksIn(char first, char last) =>
        Enumerable.Range(first / BlockSize, (last - first + 1) / BlockSize);

    private static bool IsAscii(char character) => character < BlockSize;

    private static IEnumerable<int> PunctuationIn(string text, TextSpan span) => Enumerable
        .Range(span.Start, span.Length)
        .Where(position => text[position] is >= '!' and <= '~' && !char.IsLetterOrDigit(text[position]));

    private bool IsStandIn(char character) =>
        _firstStandIn != NoFreeBlock && character >= _firstStandIn && character < _firstStandIn + BlockSize;

    private char Original(char character) => IsStandIn(character) ? (char)(character - _firstStandIn) : character;

    /// <summary>Where the C# tokens start, as Roslyn reads the shielded text that Razor took for code.</summary>
    private HashSet<int> TokenStarts(DocumentIntermediateNode document, TemplateSource template)
    {
        HashSet<int> starts = [];
        foreach (var code in document.FindDescendantNodes<IntermediateToken>())
        {
            if (code is { IsCSharp: true, Source: { } span }
                && span.FilePath == template.Path
                && code.Content.Any(IsStandIn))
            {
                var tokens = SyntaxFactory.ParseTokens(Restore(code.Content));
                starts.UnionWith(tokens.Select(token => span.AbsoluteIndex + token.SpanStart));
            }
        }

        return starts;
    }
}
