using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>An unfinished reference. <see href="https://www.w3.org/TR/xml/#sec-references"/></summary>
/// <param name="Name">What has been read after the ampersand, or null outside a reference.</param>
internal readonly record struct XmlReference(string? Name)
{
    private const int LongestName = 32;

    public static Placement Refusal => Placement.Refuse(
        DiagnosticCodes.UnfinishedBeforeValue,
        "This value would become part of a reference. Write '&amp;' for a plain ampersand.");

    public bool IsOpen => Name is not null;

    /// <summary>The first character that the text stands for, or null if it starts with an unknown reference.</summary>
    public static DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text)
    {
        if (text[0] != '&')
        {
            return new(text[0]);
        }

        int end = text.Slice(0, Math.Min(text.Length, LongestName + "&;".Length)).IndexOf(';');
        return end > 0 && Decode(text.Slice(1, end - 1).ToString()) is { } character ? new(character, end + 1) : null;
    }

    /// <summary>Reads a character, and passes what it stands for to the inner language, if there is one.</summary>
    public (XmlReference Reference, Context? Inner) Next(char character, Context? inner, Reader reader)
    {
        if (Name is null && character == '&')
        {
            return (new(""), inner);
        }

        if (Name is not null && character != ';' && !character.IsSpace())
        {
            return (new(Name.Plus(character)), inner);
        }

        if (inner is null)
        {
            return (default, null);
        }

        if ((Name is null ? character : Decode(Name)) is { } decoded)
        {
            return (default, reader.Pass(inner, decoded));
        }

        var lost = new LostContext(
            DiagnosticCodes.UnreadableCode,
            $"What the earlier '&{Name}' stands for is not known. "
            + "Write '&amp;' for a plain ampersand, or the character itself.");
        return (default, lost);
    }

    public Replacement? DisarmBeforeValue() => IsOpen ? new('&', "&amp;") : null;

    private static char? Decode(string name) => name switch
    {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        { Length: > LongestName } => null,
        ['#', 'x', .. var digits] when digits.All(Characters.IsHexDigit) => Characters.FromCode(digits, 16),
        ['#', .. var digits] when digits.All(Characters.IsDigit) => Characters.FromCode(digits, 10),
        _ => null,
    };
}
