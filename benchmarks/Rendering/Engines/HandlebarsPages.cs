using System.Text;
using HandlebarsDotNet;

namespace ViewEngine.Benchmarks.Engines;

/// <summary>Compiled once, and rendered to a writer that is used again.</summary>
internal static class HandlebarsPages
{
    private const string Table =
        "<!DOCTYPE html><html><head><title>Fortunes</title></head><body><table><tr><th>id</th><th>message</th></tr>"
        + "{{#each this}}<tr><td>{{Id}}</td><td>{{Message}}</td></tr>{{/each}}</table></body></html>\n";

    private const string Catalogue =
        "<!DOCTYPE html>\n<html lang=\"en\"><head><title>Catalogue</title></head><body><ul>\n{{#each this}}"
        + "<li><a href=\"/products/{{Slug}}?ref={{Campaign}}\" title=\"{{Title}}\">{{Name}}</a> <b>{{Price}}</b><p>{{Description}}</p></li>\n"
        + "{{/each}}</ul></body></html>\n";

    public static Dictionary<string, Render> Create() => new() { ["Table"] = Compile(Table, Contenders.Table), ["Catalogue"] = Compile(Catalogue, Contenders.Catalogue) };

    private static Render Compile(string source, object model)
    {
        // This encoder of its own leaves all of Unicode as it is.
        var template = Handlebars.Create(new() { TextEncoder = new HtmlEncoder() }).Compile(new StringReader(source));
        StreamWriter? writer = null;
        return output =>
        {
            template(writer ??= new(output.AsStream(), new UTF8Encoding(false), 16 * 1024), model);
            writer.Flush();
            return default;
        };
    }
}
