namespace ViewEngine.Compiler;

/// <summary>
/// The sizes at which the compiler divides its work. They change what that costs, and never what a template writes.
/// Tests lower them, so that small templates take the ways of large ones.
/// </summary>
internal sealed record Sizes
{
    /// <summary>From this many characters on, a template is read by <see cref="Razor.Linear.LinearParser"/>.</summary>
    public int LargeTemplate { get; init; } = 16 * 1024;

    /// <summary>How many siblings that leaves in a row.</summary>
    public int LongestList { get; init; } = 40;

    /// <summary>From this many characters on, the engine gives C# <see cref="Division.CodeDivision"/>.</summary>
    public int LargeCode { get; init; } = 128 * 1024;

    /// <summary>About how many tokens that leaves in a function.</summary>
    public int Part { get; init; } = 2000;
}
