namespace ViewEngine.Compiler.Flow;

internal enum NodeKind
{
    /// <summary>Only joins or splits paths.</summary>
    Junction,

    /// <summary>Writes the author's text.</summary>
    Literal,

    /// <summary>Writes the value of an expression.</summary>
    Value,

    /// <summary>A statement that calls something, which might write: <c>Row(item);</c></summary>
    Call,

    /// <summary>
    /// A use of a writer in the middle of other code, where its output cannot be captured: <c>if (Row(item)) …</c>
    /// </summary>
    BuriedCall,

    /// <summary>The start of a block that an exception leads to.</summary>
    Recovery,
    Exit,
}
