namespace ViewEngine.Compiler.Razor;

/// <summary>The calls that stand for pieces in the C# that a back end writes. A piece is given by its index.</summary>
internal static class Markers
{
    /// <summary><c>__Literal(piece);</c></summary>
    public const string Literal = "__Literal";

    /// <summary><c>__Value(piece, expression);</c></summary>
    public const string Value = "__Value";

    /// <summary>
    /// <c>var local = __Keep(piece, expression);</c> evaluates a value early, so that code can test it before
    /// <c>__Value(piece, local);</c> writes it.
    /// </summary>
    public const string Keep = "__Keep";

    /// <summary>
    /// <c>__Delegate();</c> as a lambda's first statement says that it is run by a write, which cannot wait.
    /// </summary>
    public const string Delegate = "__Delegate";
}
