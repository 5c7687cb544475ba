namespace ViewEngine.Compiler.Razor;

/// <summary>
/// What Razor 6 is shown in the stead of the author's text. None of it occurs in the sources, so it can be told from
/// that text in whatever Razor makes of both.
/// </summary>
internal sealed class StandIns
{
    /// <summary>The stand-ins are a block of consecutive characters, one for each of ASCII.</summary>
    private const int BlockSize = 128;

    private const char NoFreeBlock = '\0';

    /// <summary>The private use area, and then Hangul for a page that shows all of that.</summary>
    private static readonly int[] CandidateBlocks = [.. BlocksIn('\uE000', '\uF8FF'), .. BlocksIn('\uAC00', '\uD77F')];

    // It stands for U+0000, which is never hidden, so it also marks inserted text.
    private readonly char _first;

    // A form feed and then more vertical tabs than any source has in a row: white space to Razor.
    private readonly string _gap;

    public StandIns(IReadOnlyList<TemplateSource> sources)
    {
        var usedBlocks = new HashSet<int>(sources
            .SelectMany(source => source.Text)
            .Where(character => !IsAscii(character))
            .Select(character => character / BlockSize));
        int freeBlock = Array.Find(CandidateBlocks, block => !usedBlocks.Contains(block));
        _first = (char)(freeBlock * BlockSize);

        string tabs = "\v";
        while (sources.Any(source => source.Text.Contains(tabs)))
        {
            tabs += tabs;
        }

        _gap = $"\f{tabs}\f";
    }

    /// <summary>
    /// The name that <see cref="EditKind.CarryCode"/> inserts. Razor writes a <c>data-</c> attribute as it stands.
    /// </summary>
    public string CarrierName => $"data-{_first}";

    public string InsertedBy(EditKind kind) => kind switch
    {
        EditKind.OpenComment => $"/*{_first}",
        EditKind.CloseComment => $"{_first}*/",
        EditKind.SplitAttributes => _gap,
        EditKind.Pad => $"{_first}",
        EditKind.CarryCode => $"{_gap}{CarrierName}=",
        _ => "",
    };

    public char For(char character) => IsAscii(character) ? (char)(_first + character) : character;

    /// <summary>Takes out what was inserted, and swaps the stand-ins back for the author's characters.</summary>
    public string Restore(string text)
    {
        if (!text.Any(character => IsStandIn(character) || character == _first || character == '\v'))
        {
            return text;
        }

        string withoutInsertions = text
            .Replace(InsertedBy(EditKind.CarryCode), "")
            .Replace(InsertedBy(EditKind.SplitAttributes), "")
            .Replace(InsertedBy(EditKind.OpenComment), "")
            .Replace(InsertedBy(EditKind.CloseComment), "")
            .Replace(InsertedBy(EditKind.Pad), "");
        return new string([.. withoutInsertions.Select(Original)]);
    }

    private static IEnumerable<int> BlocksIn(char first, char last) =>
        Enumerable.Range(first / BlockSize, (last - first + 1) / BlockSize);

    private static bool IsAscii(char character) => character < BlockSize;

    private bool IsStandIn(char character) =>
        _first != NoFreeBlock && character >= _first && character < _first + BlockSize;

    private char Original(char character) => IsStandIn(character) ? (char)(character - _first) : character;
}
