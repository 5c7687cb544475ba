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

    /// <summary>The inside of a quoted HTML attribute.</summary>
    public static ContentLanguage HtmlAttribute { get; } = new("HTML attribute");

    /// <summary>JSON source.</summary>
    public static ContentLanguage Json { get; } = new("JSON");

    /// <summary>JSON-LD source.</summary>
    public static ContentLanguage LinkedDataJson { get; } = new("JSON-LD");

    /// <summary>XML source.</summary>
    public static ContentLanguage Xml { get; } = new("XML");

    /// <summary>SVG source, as XML.</summary>
    public static ContentLanguage Svg { get; } = new("SVG");

    /// <summary>XHTML source.</summary>
    public static ContentLanguage Xhtml { get; } = new("XHTML");

    /// <summary>Markdown source.</summary>
    public static ContentLanguage Markdown { get; } = new("Markdown");

    /// <summary>A script for a POSIX shell or bash.</summary>
    public static ContentLanguage Shell { get; } = new("shell");

    /// <summary>SQL for PostgreSQL.</summary>
    public static ContentLanguage PostgreSql { get; } = new("PostgreSQL");

    /// <summary>SQL for MySQL or MariaDB.</summary>
    public static ContentLanguage MySql { get; } = new("MySQL");

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
