using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Analysis;

internal enum WriteKind
{
    Text,

    /// <summary>Text that waits with a held URL or name.</summary>
    Hold,

    /// <summary>The end of a held URL or name.</summary>
    Release,

    /// <summary>The position of a Content-Security-Policy nonce.</summary>
    Nonce,
}

/// <summary>One call that writes the author's text.</summary>
/// <param name="Kind">The call.</param>
/// <param name="Source">The text as it is sent.</param>
/// <param name="Seen">What it adds to a held URL or name, as the browser will see it.</param>
internal readonly record struct TextWrite(WriteKind Kind, string Source = "", string Seen = "");

/// <summary>One way through a node from one context.</summary>
/// <param name="After">The context that it leads to.</param>
internal sealed record Outcome(Context After)
{
    public IReadOnlyList<TextWrite> Writes { get; init; } = [];

    /// <summary>How the value or captured output is written, if there is one.</summary>
    public Placement? Placement { get; init; }

    /// <summary>The string literal that leads this way, if the expression chooses among literals.</summary>
    public string? Choice { get; init; }

    /// <summary>What it adds to scripts.</summary>
    public IReadOnlyList<ScriptPiece> Scripts { get; init; } = [];

    /// <summary>The last offset in a literal at which the template could have ended, if there is one.</summary>
    public int? LastClosedAt { get; init; }
}
