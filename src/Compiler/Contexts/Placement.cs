namespace ViewEngine.Compiler.Contexts;

/// <summary>What is known of a value besides its context. It only ever chooses between encodings that are both safe.</summary>
/// <param name="Following">The author's text right after the value, or "" if a value or code comes next.</param>
/// <param name="IsUrlEncoded">Whether the expression percent-encodes its result.</param>
internal readonly record struct Surroundings(string Following, bool IsUrlEncoded = false)
{
    /// <summary>Whether the attribute ends right after the value.</summary>
    public bool EndsAttribute { get; init; }

    /// <summary>Whether it is no value but what a statement writes, which is source of the template's own kind.</summary>
    public bool IsCall { get; init; }

    public char Next => Following.Length > 0 ? Following[0] : '\0';
}

internal readonly record struct Respelling(char Character, string Source);

/// <summary>Why no value can be written at a place.</summary>
internal sealed record Refusal(string Code, string Message);

/// <summary>How a value is written in a context.</summary>
/// <param name="Encoders">The names in the runtime's encoder table, from the innermost out, separated by spaces.</param>
/// <param name="After">The context after the value.</param>
internal sealed record Placement(string Encoders, Context After)
{
    public Refusal? Refusal { get; private init; }

    /// <summary>What stands in for an empty value, where nothing at all would join the text around it.</summary>
    public string? WhenEmpty { get; init; }

    /// <summary>The author's part of a URL or name before the value.</summary>
    public string Before { get; init; } = "";

    /// <summary>Whether a URL or name is judged at once, since the compiler cannot see what follows it.</summary>
    public bool ReleasesAtOnce { get; init; }

    /// <summary>Whether a minus sign would join the operator before it.</summary>
    public bool AfterOperator { get; init; }

    public static Placement Refuse(string code, string message) =>
        new("Nowhere", new LostContext(code, message) { IsReported = true }) { Refusal = new(code, message) };

    /// <summary>Adds a container around this placement.</summary>
    public Placement Inside(string encoder, Context after) => this with { Encoders = $"{Encoders} {encoder}", After = after };
}
