namespace ViewEngine.Compiler.Contexts;

/// <summary>
/// What a browser is in the middle of reading, as a small immutable value that is compared whole. A language inside
/// another, such as a script in an attribute, is a context inside a context. Contexts always follow the text that is
/// really sent, so whatever the engine adds or respells passes through <see cref="Next"/> too.
/// </summary>
internal abstract record Context
{
    /// <summary>Whether this is element text of the page itself, where any finished HTML can be written as it is.</summary>
    public virtual bool IsPlainText => false;

    /// <summary>Whether a template may end here without leaving its caller in the middle of something.</summary>
    public virtual bool CanEnd => IsPlainText;

    /// <summary>Whether the output of a function of the same kind can stand here unseen, as that of a call in other code does.</summary>
    public virtual bool TakesSource => CanEnd;

    /// <summary>Whether a URL or name with a value in it is waiting for its end.</summary>
    public virtual bool Holds => false;

    /// <summary>Text that ends the innermost open construct after an exception, or null if none can.</summary>
    public virtual string? Closer => null;

    /// <summary>Text that means nothing here and separates two tokens, if there is such a thing.</summary>
    public virtual string? Separator => null;

    /// <summary>Where this is, from the outside in, for messages.</summary>
    public abstract string Description { get; }

    /// <summary>The transition function.</summary>
    public abstract Context Next(char character, Reader reader);

    /// <summary>Chooses the encoders for a value, and the context after it, which must hold for the empty value too.</summary>
    public abstract Placement Place(Surroundings surroundings, Reader reader);

    /// <summary>Text to add before a value so that nothing unfinished reaches into it, such as an opening quote.</summary>
    public virtual string Approach(Surroundings surroundings, Reader reader) => "";

    /// <summary>The character that began something unfinished before a value, and another spelling that begins nothing.</summary>
    public virtual Respelling? Dangling(Surroundings surroundings, Reader reader) => null;

    /// <summary>What to send in place of one of the author's characters, where the engine's own quotes need that.</summary>
    public virtual string? Rewrite(char character, char following) => null;

    /// <summary>Source that reads as <paramref name="text"/> here.</summary>
    public virtual string Spell(string text) => text;

    /// <summary>The source for a string literal that the author chose, or null if it is a value like any other here.</summary>
    public virtual string? AsAuthorText(string literal, Reader reader) => null;

    /// <summary>The context once text that the compiler cannot see may follow. Nothing is held across that.</summary>
    public virtual Context Interrupt() => this;

    /// <summary>A vaguer context that covers this one, so that a loop which nests deeper each time still settles.</summary>
    public virtual Context Widen() => this;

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
