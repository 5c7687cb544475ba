namespace ViewEngine.Compiler.Razor;

/// <summary>One change between a template and the text that Razor 6 is shown.</summary>
internal readonly record struct Edit(EditKind Kind, int Start, int Length = 0)
{
    public int End => Start + Length;
}

/// <summary>The insertions come first: where two edits start at one position, they are applied in this order.</summary>
internal enum EditKind
{
    /// <summary>Inserts the end of a C# comment.</summary>
    CloseComment,

    /// <summary>Inserts white space, at which Razor starts a new attribute.</summary>
    SplitAttributes,

    /// <summary>Inserts a character of markup, so that Razor does not take the line to end here.</summary>
    Pad,

    /// <summary>Inserts the name of an attribute that takes the code after it for its value.</summary>
    CarryCode,

    /// <summary>Inserts the start of a C# comment.</summary>
    OpenComment,

    /// <summary>Swaps the punctuation in the span for stand-ins.</summary>
    Hide,

    /// <summary>Leaves out text that is no part of the output or of the code.</summary>
    Remove,
}
