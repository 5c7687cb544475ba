namespace ViewEngine.Escaping;

/// <summary>
/// Takes text with its <see cref="EncodingState"/> and encodes only what still needs it. Text may arrive in any
/// pieces; call <see cref="Flush"/> after the last.
/// </summary>
public abstract class EncodedAppender
{
    private TextBuffer? _encoded;
    private (string Text, ContentEncoder Encoder, EncodingState State)? _unfinished;

    /// <summary>
    /// Whether to encode everything, whatever its state. This starts a new layer, as <c>srcdoc</c> does.
    /// </summary>
    public bool IgnoreEncodingState { get; set; }

    /// <summary>The state of the author's text, whose language is that of the template.</summary>
    internal EncodingState Background { get; set; } = EncodingState.AuthoredHtml;

    /// <summary>False if the last character of the page so far is known to be no <c>{</c>.</summary>
    internal virtual bool MayEndInBrace => true;

    /// <summary>
    /// Whether text in <paramref name="state"/> would be changed for the place that <paramref name="encoder"/> serves.
    /// </summary>
    public bool ShouldEncode(ContentEncoder encoder, EncodingState state) => Choose(encoder, state) is not null;

    /// <summary>Appends a plain value through <paramref name="encoder"/>.</summary>
    public void Append(ReadOnlySpan<char> text, ContentEncoder? encoder) => Append(text, encoder, EncodingState.Value);

    /// <summary>Appends text that is in <paramref name="state"/>, encoding it if it should be.</summary>
    public void Append(ReadOnlySpan<char> text, ContentEncoder? encoder, EncodingState state)
    {
        if (encoder is null || Choose(encoder, state) is not { } chosen)
        {
            AppendEncoded(text, state);
            return;
        }

        if (_unfinished is var (start, sameEncoder, startState) && sameEncoder == chosen)
        {
            _unfinished = null;
            text = string.Concat(start, text);
            state = startState.IsValue ? startState : state;
        }

        Finish();
        int finished = text.Length - chosen.CountUnfinished(text);
        Encode(text[..finished], chosen, state);
        if (finished < text.Length)
        {
            _unfinished = (text[finished..].ToString(), chosen, state);
        }
    }

    /// <summary>Lets <paramref name="content"/> append itself, part by part.</summary>
    public void Append(IEncodedContent content, ContentEncoder? encoder)
    {
        content.AppendTo(this, encoder);
        Finish();
    }

    /// <summary>Appends text as it is, on the caller's word that it is in <paramref name="state"/>.</summary>
    public void AppendEncoded(ReadOnlySpan<char> text, EncodingState state)
    {
        Finish();
        Write(text, state);
    }

    /// <summary>Writes what was kept back for the next piece, such as half a surrogate pair.</summary>
    public virtual void Flush() => Finish();

    /// <summary>Appends a whole value through a table, with no look at its state.</summary>
    internal virtual void AppendEscaped(ReadOnlySpan<char> text, EscapeTable table, EncodingState result)
    {
        var encoded = (_encoded ??= new()).Clear();
        table.Escape(text, encoded);
        AppendEncoded(encoded.Text, result);
    }

    /// <summary>Appends the template's own text, which was held as part of a URL or name.</summary>
    internal virtual void AppendTemplateText(ReadOnlySpan<char> text) => AppendEncoded(text, Background);

    /// <summary>Stores or sends finished text.</summary>
    protected abstract void Write(ReadOnlySpan<char> text, EncodingState state);

    private protected void Finish()
    {
        if (_unfinished is var (text, encoder, state))
        {
            _unfinished = null;
            Encode(text, encoder, state);
        }
    }

    private protected void DropUnfinished() => _unfinished = null;

    private ContentEncoder? Choose(ContentEncoder encoder, EncodingState state) =>
        IgnoreEncodingState ? encoder : encoder.ChooseFor(state);

    private void Encode(ReadOnlySpan<char> text, ContentEncoder encoder, EncodingState state)
    {
        var encoded = (_encoded ??= new()).Clear();
        encoder.Encode(text, encoded);
        Write(encoded.Text, state.Then(encoder));
    }
}
