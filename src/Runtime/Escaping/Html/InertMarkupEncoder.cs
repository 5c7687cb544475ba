using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// For a script element of unknown type, whose text may later be read as HTML or run as a script. A value that is
/// encoded for HTML gets entities for a script's syntax too: <c>run()</c> becomes <c>run&amp;#40;&amp;#41;</c>. HTML
/// reads that back, and to a script it is an error or, in a string or comment, only text.
/// </summary>
internal sealed class InertMarkupEncoder()
    : ContentEncoder(nameof(EncoderId.InertHtmlInScriptElement), ContentLanguage.Html, ContentLanguage.Html)
{
    // What is left can neither call nor assign, nor end a string or a comment. Quotes are entities already.
    private const string ScriptSyntax = "()[]{}=`\\*\n";

    private static readonly EscapeTable Entities = new(
        character => ScriptSyntax.Contains(character, StringComparison.Ordinal) ? $"&#{(int)character};" : null,
        NonAscii.SeparatorsAsEntities);

    internal override EscapeTable Table => Entities;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => Entities.Escape(text, output);

    // Raw content and partials are markup, whose own '=' must stay.
    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) =>
        HtmlEncoders.TemplateElement.Guard(source, output);

    internal override void EncodeChunks(ChunkBuffer content, ChunkBuffer output) =>
        HtmlEncoders.TemplateElement.EncodeChunks(content, output);
}
