namespace ViewEngine.Compiler.Contexts;

/// <summary>
/// What the reader of the output, such as a browser, is in the middle of. A context is a small immutable value that is
/// compared whole. A language inside another, such as a script in an attribute, is a context inside a
/// <see cref="Container"/>.
/// </summary>
/// <remarks>
/// A tracker must implement <see cref="Place"/>, <see cref="Next"/> and <see cref="PlaceValue"/>. Contexts follow the
/// text that is really sent, so whatever another hook adds or replaces passes through <see cref="Next"/> too.
/// </remarks>
internal abstract record Context
{
    /// <summary>
    /// Where this is, from the outside in. After <c>&lt;a onclick="f('</c> it is an attribute, then a script string.
    /// </summary>
    public abstract Place Place { get; }

    /// <summary>
    /// Whether finished output, such as a partial's, can be written here as it is. It is true after <c>&lt;p&gt;</c>,
    /// and false after <c>&lt;p title="</c> or <c>&lt;iframe srcdoc="&lt;p&gt;</c>.
    /// </summary>
    public virtual bool IsTopLevelText => false;

    /// <summary>
    /// Whether a template may end here. It is true after <c>&lt;p&gt;</c>, and false after <c>&lt;!--</c>, which would
    /// swallow what the caller writes next.
    /// </summary>
    public virtual bool CanEnd => IsTopLevelText;

    /// <summary>
    /// Whether a function with markup may write here from the middle of other code, where its output is not encoded.
    /// In a shell script it is true after <c>ls;</c>, and false after <c># note</c>, although a template may end there.
    /// </summary>
    public virtual bool AcceptsUnseenOutput => CanEnd;

    /// <summary>
    /// Whether the pieces of a URL or name are held until the whole can be judged. In <c>href="@a@b"</c> it is true
    /// from the first value to the closing quote.
    /// </summary>
    public virtual bool IsHolding => false;

    /// <summary>
    /// Text that ends the open construct after an exception, or null if none can. After <c>&lt;!-- a</c> it is
    /// <c>--&gt;</c>.
    /// </summary>
    public virtual string? ClosingText => null;

    /// <summary>
    /// Text that separates two tokens and means nothing else, or null. It is a space after the script <c>a &lt;</c>,
    /// and null in a string.
    /// </summary>
    public virtual string? TokenSeparator => null;

    /// <summary>Reads one character. In element text, <c>&lt;</c> gives the context of a tag.</summary>
    public abstract Context Next(char character, Reader reader);

    /// <summary>
    /// Chooses the encoders for a value. After <c>&lt;a href="?q=</c> they are <c>TextInUrl</c>, then
    /// <c>TextInHtmlAttribute</c>. The context after the value must be right for an empty value too.
    /// </summary>
    public abstract Placement PlaceValue(Surroundings surroundings, Reader reader);

    /// <summary>
    /// Text to add before a value, or "". In <c>title=@v</c> a space in the value would end the attribute, so it gives
    /// an opening quote.
    /// </summary>
    public virtual string InsertBeforeValue(Surroundings surroundings, Reader reader) => "";

    /// <summary>
    /// Disarms a character of the author's that a value could complete. In <c>a &lt;@b&lt;/p&gt;</c> the value "img"
    /// would open a tag, so it replaces the last <c>&lt;</c> before the value by an entity.
    /// </summary>
    public virtual Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) => null;

    /// <summary>
    /// What to send for the start of the author's remaining text, or null to send its first character as it is. After
    /// <c>title=@v</c>, where the engine opened a quote, <c>&gt;</c> becomes <c>"&gt;</c>.
    /// </summary>
    /// <param name="text">At least one character.</param>
    public virtual Rewrite? RewriteAuthorText(ReadOnlySpan<char> text) => null;

    /// <summary>
    /// Source that reads as the given characters here. <c>&lt;</c> gives <c>&amp;lt;</c> in an attribute and
    /// <c>\u003C</c> in a script string.
    /// </summary>
    public virtual string EscapeText(string text) => text;

    /// <summary>
    /// The source for a string literal that counts as the author's text, or null if it is a value like any other. For
    /// <c>@(on ? "checked" : "")</c>, "checked" gives <c>checked</c> inside a tag, and null in element text.
    /// </summary>
    public virtual string? AsAuthorText(string literal, Reader reader) => null;

    /// <summary>
    /// The context once text that the compiler cannot see may follow, across which nothing is held. In the script
    /// <c>'&lt;a href="@v' + rest</c> it turns a held URL into one whose start is unknown.
    /// </summary>
    public virtual Context BeforeUnseenText() => this;

    /// <summary>
    /// A vaguer context that covers this one, so that the analysis of a loop which nests deeper each time still ends.
    /// After the CSS <c>a { b { c {</c> it remembers only the innermost braces.
    /// </summary>
    public virtual Context Widen() => this;

    /// <summary>Reads each character of the text.</summary>
    public Context Read(string text, Reader reader)
    {
        var context = this;
        foreach (char character in text)
        {
            context = context.Next(character, reader);
        }

        return context;
    }
}
