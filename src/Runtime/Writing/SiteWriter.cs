using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Media;
using ViewEngine.Policy;
using ViewEngine.Views;

namespace ViewEngine.Writing;

/// <summary>
/// Finds a value's <see cref="ValueKind"/> from its type, and hands it to the writer for that kind. Every write of both
/// back ends comes through here, except for strings and numbers that need only one pass.
/// </summary>
internal sealed class SiteWriter
{
    public SiteWriter(EncodedAppender appender)
    {
        ChainWriter = new(appender);
        DataWriter = new(ChainWriter);
        ContentWriter = new(ChainWriter);
    }

    public ChainWriter ChainWriter { get; }

    public DataWriter DataWriter { get; }

    public ContentWriter ContentWriter { get; }

    public void Reset()
    {
        DataWriter.Reset();
        ChainWriter.Reset();
    }

    // Not inlined, to keep the shortcuts that fall back on it small.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Write<T>(OutputSite site, T value)
    {
        if (value is string text)
        {
            DataWriter.WriteString(site, text);
        }
        else if (KindOfScalar(value) is { } kind)
        {
            DataWriter.Write(site, kind, value);
        }
        else
        {
            WriteObject(site, value!);
        }
    }

    // For a value type the JIT compiler keeps only the arm that applies, so nothing is boxed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ValueKind? KindOfScalar<T>(T value) => value switch
    {
        null => ValueKind.Null,
        bool => ValueKind.Boolean,
        _ when InvariantText.IsNumber(value) => ValueKind.Number,
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ValueKind.Date,
        char or Enum or StringBuilder => ValueKind.Text,
        TimeSpan or Guid => ValueKind.Object,
        _ => null,
    };

    private static string TextOf(Uri uri, EncoderChain chain)
    {
        if (!chain.Place.IsInUrl)
        {
            return uri.ToString();
        }

        if (!uri.IsAbsoluteUri)
        {
            return uri.OriginalString;
        }

        // ToString may undo escapes, and the original string may lack the slash that ends the host. Where the two
        // agree, that is what stock Razor writes.
        bool endsAtSpace = chain.First == UrlListEncoders.SourceSet || chain.First == UrlListEncoders.SpaceSeparated;
        bool isAsGiven = !endsAtSpace && uri.OriginalString == uri.ToString();
        return isAsGiven ? uri.OriginalString : uri.AbsoluteUri;
    }

    private void WriteObject(OutputSite site, object value)
    {
        switch (value)
        {
            case IModelView { Value: IHtmlContent or IEncodedContent or IFormattable } view:
                Write(site, view.Value);
                break;
            case IModelView view:
                bool isNumber = InvariantText.OfNumber(view) is not null;
                DataWriter.Write(site, isNumber ? ValueKind.Number : ValueKind.Object, value);
                break;
            case ScriptEscapedText escaped when ChainWriter.KeepsEntities(site):
                ChainWriter.WriteExactly(site, escaped.WithStockEntities());
                break;
            case ScriptEscapedText escaped:
                ChainWriter.WriteValue(site, escaped.Text);
                break;
            case HtmlString raw:
                ContentWriter.Write(site, new Content(ValueKind.Raw, raw.ToString()));
                break;
            case TrustedContent trusted:
                ContentWriter.Write(site, new Content(trusted.Kind, trusted.ToString()));
                break;
            case Fragment fragment:
                ContentWriter.Write(site, fragment.Buffer);
                break;
            case MarkdownValue markdown:
                ContentWriter.WriteMarkdown(site, markdown.Render(ChainWriter.Options, site));
                break;
            case IEncodedContent content:
                WriteEncodedContent(site, content);
                break;
            case IHtmlContent html:
                ContentWriter.Write(site, HtmlProbe.Read(html.WriteTo, ChainWriter.ForHelpers(HtmlEncoder.Default)));
                break;
            case Uri uri:
                ContentWriter.Write(site, new Content(ValueKind.Url, TextOf(uri, site.Chain)));
                break;
            default:
                WriteOtherType(site, value);
                break;
        }
    }

    private void WriteEncodedContent(OutputSite site, IEncodedContent content)
    {
        using var buffer = new ChunkBuffer();
        buffer.Append(content, encoder: null);
        ContentWriter.Write(site, buffer);
    }

    private void WriteOtherType(OutputSite site, object value)
    {
        var type = value.GetType();
        if (AspNetCoreTypes.IsHtmlContent(type))
        {
            var source = AspNetCoreTypes.SourceOf(value);
            var encoder = ChainWriter.ForHelpers(HtmlEncoder.Default);
            ContentWriter.Write(site, AspNetCoreTypes.ReadHtml(value, source, encoder));
            return;
        }

        var kind = AspNetCoreTypes.KindOf(type) ?? ValueKind.Object;
        if (kind == ValueKind.Url)
        {
            ContentWriter.Write(site, new Content(kind, value.ToString() ?? ""));
        }
        else
        {
            DataWriter.Write(site, kind, value);
        }
    }
}
