using System.Text;

namespace ViewEngine.Compiler;

/// <summary>
/// Lends each thread one large <see cref="StringBuilder"/>. A view's C# is copied several times, and a new builder for
/// each copy would make a build collect garbage more often.
/// </summary>
internal static class Builders
{
    private const int LargestKept = 256 * 1024;

    [ThreadStatic]
    private static StringBuilder? _spare;

    public static StringBuilder Rent()
    {
        var builder = _spare ?? new();
        _spare = null;
        return builder;
    }

    /// <summary>Gives the builder's text, and takes the builder back.</summary>
    public static string Return(StringBuilder builder)
    {
        string text = builder.ToString();
        _spare = builder.Capacity <= LargestKept ? builder.Clear() : null;
        return text;
    }
}
