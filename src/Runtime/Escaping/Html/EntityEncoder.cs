using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Encodes text with entities. What is HTML already keeps its entities and gets <paramref name="forHtml"/> at most.</summary>
internal class EntityEncoder(string name, EscapeTable table, ContentEncoder? forHtml)
    : TableEncoder(name, ContentLanguage.Html, table, place: forHtml is null ? Place.Markup : Place.MarkupText)
{
    public override ContentEncoder? ChooseFor(EncodingState state) => state switch
    {
        _ when state.Language != ContentLanguage.Html => this,
        { Last: EntityEncoder last } when last.Table is { } applied && applied == Table => null,
        _ => forHtml,
    };

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output)
    {
        if (forHtml is null)
        {
            output.Write(source);
        }
        else
        {
            forHtml.Encode(source, output);
        }
    }
}
