using System.Text;
using Fluid;

namespace ViewEngine.Benchmarks.Engines;

/// <summary>Parsed once, with shared options, and rendered to a writer that is used again.</summary>
internal static class FluidPages
{
    private const string Table =
        "<!DOCTYPE html><html><head><title>Fortunes</title></head><body><table><tr><th>id</th><th>message</th></tr>"
        + "{% for row in rows %}<tr><td>{{ row.Id }}</td><td>{{ row.Message }}</td></tr>{% endfor %}</table></body></html>\n";

    private const string Catalogue =
        "<!DOCTYPE html>\n<html lang=\"en\"><head><title>Catalogue</title></head><body><ul>\n{% for item in rows %}"
        + "<li><a href=\"/products/{{ item.Slug }}?ref={{ item.Campaign }}\" title=\"{{ item.Title }}\">{{ item.Name }}</a> "
        + "<b>{{ item.Price }}</b><p>{{ item.Description }}</p></li>\n{% endfor %}</ul></body></html>\n";

    public static Dictionary<string, Render> Create() => new() { ["Table"] = Parse(Table, Contenders.Table), ["Catalogue"] = Parse(Catalogue, Contenders.Catalogue) };

    private static Render Parse(string source, object rows)
    {
        var template = new FluidParser().Parse(source);
        StreamWriter? writer = null;
        return async output =>
        {
            writer ??= new(output.AsStream(), new UTF8Encoding(false), 16 * 1024);
            await template.RenderAsync(writer, Contenders.Encoder, new TemplateContext().SetValue("rows", rows));
            writer.Flush();
        };
    }
}
