namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>What has been seen on a line of Markdown.</summary>
[Flags]
internal enum LineFacts
{
    None = 0,

    /// <summary>A '|', so it may be a row of a table.</summary>
    Row = 1,

    /// <summary>A first '[', so it may define a link: <c>[label]: /url</c>.</summary>
    Label = 2,

    /// <summary>A <c>![</c>, so the next destination is that of an image.</summary>
    Image = 4,

    /// <summary>A link's destination with a space after it, so its title may follow.</summary>
    Title = 8,

    /// <summary>A bare URL that has not ended.</summary>
    Address = 16,

    /// <summary>The last '&lt;' was the first character after the lead, so it may begin a block of HTML.</summary>
    StartsWithTag = 32,
}
