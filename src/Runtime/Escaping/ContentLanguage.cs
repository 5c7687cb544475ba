namespace ViewEngine.Escaping;

/// <summary>The language that a piece of text is written in. Two languages with one name are the same.</summary>
/// <param name="Name">The name that messages use.</param>
public sealed record ContentLanguage(string Name)
{
    /// <summary>Plain text, in which no character has a meaning.</summary>
    public static ContentLanguage Text { get; } = new("text");

    /// <summary>HTML source.</summary>
    public static ContentLanguage Html { get; } = new("HTML");

    /// <summary>JavaScript source.</summary>
    public static ContentLanguage JavaScript { get; } = new("JavaScript");

    /// <summary>CSS source.</summary>
    public static ContentLanguage Css { get; } = new("CSS");

    /// <summary>A URL.</summary>
    public static ContentLanguage Url { get; } = new("URL");

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
