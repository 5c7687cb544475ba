namespace ViewEngine.Compiler.Razor;

/// <summary>Something that Razor 6 reads otherwise than the SDK does, and the edits that make it read alike.</summary>
/// <param name="Start">Its position in the template.</param>
/// <param name="Area">Where it must turn out to stand, or else it is something harmless that looks the same.</param>
/// <param name="Edits">The edits, in order.</param>
internal sealed record Misreading(int Start, SyntaxArea Area, IReadOnlyList<Edit> Edits)
{
    public int End => Edits[Edits.Count - 1].End;
}

internal enum SyntaxArea
{
    /// <summary>At the start of a C# token.</summary>
    Code,

    /// <summary>In a start tag, and not in an attribute's value.</summary>
    StartTag,

    /// <summary>Anywhere but in C#.</summary>
    Markup,
}
