namespace ViewEngine.Compiler.Contexts;

/// <summary>What is known of a value besides its context. It only chooses between encodings that are safe.</summary>
/// <param name="Following">The author's text right after the value, or "" if a value or code comes next.</param>
/// <param name="IsUrlEncoded">Whether the expression percent-encodes its result.</param>
internal readonly record struct Surroundings(string Following, bool IsUrlEncoded = false)
{
    /// <summary>Those of a call's output, after which nothing is known.</summary>
    public static Surroundings OfCall { get; } = new(Following: "") { IsCall = true };

    /// <summary>Whether the attribute ends right after the value.</summary>
    public bool EndsAttribute { get; init; }

    /// <summary>Whether this is the output of a statement, which is source in the template's own language.</summary>
    public bool IsCall { get; init; }

    /// <summary>The first character of <see cref="Following"/>, or NUL if there is none.</summary>
    public char Next => Following.Length > 0 ? Following[0] : '\0';
}
