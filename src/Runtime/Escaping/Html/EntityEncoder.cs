using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Encodes text with entities. What is HTML already keeps its entities.</summary>
/// <param name="id">Its name in compiled templates.</param>
/// <param name="table">The entities.</param>
/// <param name="forHtml">What keeps finished HTML inside the place. Null in element text, which takes any HTML.</param>
internal class EntityEncoder(EncoderId id, EscapeTable table, ContentEncoder? forHtml)
    : TableEncoder(id, ContentLanguage.Html, forHtml is null ? Place.ElementText : Place.Attribute, table)
{
    public override ContentEncoder? ChooseFor(EncodingState state)
    {
        if (state.Language != ContentLanguage.Html)
        {
            return this;
        }

        bool hasSameEntities = Table is not null && state.Last is EntityEncoder last && last.Table == Table;
        return hasSameEntities ? null : forHtml;
    }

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
