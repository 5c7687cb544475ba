using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;
using ViewEngine.Shared;
using ViewEngine.Views;

namespace ViewEngine.Writing;

/// <summary>
/// Decides by a value's type what it is, and so what it becomes at a site. Every write of both back ends comes through
/// here, but for plain text at a site that is one table.
/// </summary>
internal sealed class SiteWriter(EncodedAppender appender)
{
    private readonly TextBuffer _formatted = new();
    private object? _noted;

    public ChainWriter Chain { get; } = new(appender);

    public ForeignContent? ForeignContent { get; set; }

    /// <summary>The nonce for the element that a script or style partial gets.</summary>
    public string? Nonce { get; set; }

    /// <summary>Remembers the value that a <see cref="SiteTraits.Stringified"/> expression is about to turn into text.</summary>
    public void Note(object? value) => _noted = value;

    public void Reset()
    {
        _noted = null;
        _formatted.Trim();
        Chain.Reset();
    }

    // Kept out of the fast ways that fall back on it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Write<T>(OutputSite site, T value)
    {
        if (site.Chain.First is StrictEncoder strict && ScalarText.TryWrite(Chain, site, strict, value))
        {
            return;
        }

        if (value is null)
        {
            WriteNull(site);
        }
        else if (value is string text)
        {
            WriteString(site, text);
        }
        else if (ScriptScalars.IsNumber(value))
        {
            _formatted.Clear().AppendFormatted(value, site.Chain.IsMarkup ? null : CultureInfo.InvariantCulture);
            WriteNumber(site, _formatted.Text);
        }
        else if (value is bool flag)
        {
            WriteBoolean(site, flag);
        }
        else if (typeof(T).IsValueType && value is DateTime or DateTimeOffset or DateOnly or TimeOnly or TimeSpan or Guid or char or Enum
            && site.Chain.First is not ScriptValueEncoder)
        {
            _formatted.Clear().AppendFormatted(value, null);
            Chain.WriteValue(site, _formatted.Text);
        }
        else
        {
            WriteObject(site, value);
        }
    }

    /// <summary>Writes text whose kind is known.</summary>
    public void Write(OutputSite site, ValueKind kind, string text)
    {
        var place = site.Chain.First.Place;
        var trust = kind switch
        {
            ValueKind.Raw => ValueTrust.Raw,
            ValueKind.TrustedHtml when place is Place.Markup => ValueTrust.Html,
            ValueKind.TrustedScript when place is Place.Script || site.Chain.Expression is not null => ValueTrust.Script,
            ValueKind.TrustedStyle when place is Place.Style => ValueTrust.Style,
            ValueKind.TrustedUrl when IsUrlStart(site) => ValueTrust.Url,
            ValueKind.TrustedCodeUrl when place is Place.CodeUrl || IsUrlStart(site) => ValueTrust.CodeUrl,
            _ => ValueTrust.None,
        };
        switch (kind)
        {
            case var _ when trust != ValueTrust.None && !Chain.Admits(site, trust, text):
                break;
            case ValueKind.Raw:
                Chain.WriteRaw(site, site.Chain.Expression ?? site.Chain, text);
                break;
            case var _ when trust != ValueTrust.None:
                Chain.WriteTrusted(site, (trust == ValueTrust.Script ? site.Chain.Expression : null) ?? site.Chain, text);
                break;
            // A helper's HTML may be a user's text, which says nothing for it as a URL or a CSS value.
            case ValueKind.Html when place is Place.Url or Place.CodeUrl || site.Chain.First == StyleEncoders.Value:
            case ValueKind.Localized when !site.Chain.IsMarkup || Chain.Authored != EncodingState.AuthoredHtml:
                Chain.WriteValue(site, WebUtility.HtmlDecode(text));
                break;
            case ValueKind.Html or ValueKind.HtmlWithValues or ValueKind.Localized:
                using (var html = new ChunkBuffer())
                {
                    html.AppendEncoded(text, EncodingState.AuthoredHtml);
                    if (kind != ValueKind.Html)
                    {
                        // It is not known where the values are, only that there are some.
                        html.AppendEncoded("", EncodingState.Value);
                    }

                    Write(site, html);
                }

                break;
            default:
                Chain.WriteValue(site, text, kind is ValueKind.Url or ValueKind.TrustedUrl ? ValueKind.Url : ValueKind.Text);
                break;
        }
    }

    /// <summary>Writes buffered content by the states of its chunks.</summary>
    public void Write(OutputSite site, ChunkBuffer content)
    {
        content.Flush();
        switch (site.Chain.First.Place)
        {
            case var _ when content.Background != EncodingState.AuthoredHtml || Chain.Authored != EncodingState.AuthoredHtml:
                FragmentWriter.Write(this, site, content);
                break;
            case Place.Markup or Place.MarkupText or Place.Literal:
                Chain.WriteChunks(site, content);
                break;
            case var _ when !content.HoldsValues && site.Chain.First != EncoderTable.Nowhere:
                Chain.WriteRaw(site, site.Chain, content.ToString());
                break;
            case Place.Url or Place.CodeUrl:
                // Values cannot be taken back out of markup, but the text it stands for can be checked like any other.
                Chain.WriteValue(site, WebUtility.HtmlDecode(content.ToString()));
                break;
            default:
                throw new TemplateException(site.Describe(
                    DiagnosticCodes.ContentOutOfPlace,
                    "This content was rendered as HTML, and its values are not encoded for the code or tag that it is written into. "
                    + "Move the whole element, with its tags, into the partial, section or function; or write the values here."));
        }
    }

    private static bool IsUrlStart(OutputSite site) => site.Chain.First is { Place: Place.Url } and not TableEncoder;

    private void WriteNull(OutputSite site)
    {
        if (site.Chain.First is ScriptValueEncoder)
        {
            Chain.WriteLiteral(site, "null");
        }
        else
        {
            Chain.WriteValue(site, "");
        }
    }

    private void WriteString(OutputSite site, string text)
    {
        if ((site.Traits & SiteTraits.Stringified) != 0 && ScriptScalars.Restore(_noted, text) is { } literal)
        {
            WriteNumber(site, literal);
        }
        else if ((site.Traits & SiteTraits.Json) != 0 && ScriptJson.Rewrite(text) is { } json)
        {
            WriteJson(site, json);
        }
        else
        {
            Chain.WriteValue(site, text);
        }
    }

    private void WriteBoolean(OutputSite site, bool flag)
    {
        if (site.Chain.First is ScriptValueEncoder)
        {
            Chain.WriteLiteral(site, flag ? "true" : "false");
        }
        else
        {
            Chain.WriteValue(site, flag ? bool.TrueString : bool.FalseString);
        }
    }

    private void WriteNumber(OutputSite site, ReadOnlySpan<char> number)
    {
        if (site.Chain.First is not ScriptValueEncoder encoder)
        {
            Chain.WriteValue(site, number);
        }
        else if (encoder.IsJson && number is "NaN" or "Infinity" or "-Infinity")
        {
            Chain.WriteBlocked(site, number, new("JSON has no such number", "null"));
        }
        else
        {
            Chain.WriteLiteral(site, number[0] == '-' && site.Traits.HasFlag(SiteTraits.AfterOperator) ? string.Concat(" ", number) : number);
        }
    }

    private void WriteJson(OutputSite site, string json) =>
        WriteNumber(site, site.Chain.First == ScriptValueEncoder.Json ? json : ScriptJson.AsExpression(json));

    private void WriteObject(OutputSite site, object value)
    {
        switch (value)
        {
            case IModelView view when site.Chain.First is ScriptValueEncoder || view.Value is IHtmlContent or IEncodedContent or IFormattable:
                Write(site, view.Value);
                break;
            case HtmlString raw:
                Write(site, ValueKind.Raw, raw.ToString());
                break;
            case TrustedContent trusted:
                Write(site, trusted.Kind, trusted.ToString());
                break;
            case Fragment fragment:
                Write(site, fragment.Buffer);
                break;
            case Media.MarkdownValue markdown:
                Write(site, ValueKind.HtmlWithValues, markdown.Render(Chain, site));
                break;
            case IEncodedContent content:
                using (var buffer = new ChunkBuffer())
                {
                    buffer.Append(content, null);
                    Write(site, buffer);
                }

                break;
            case IHtmlContent html:
                using (var writer = new StringWriter(CultureInfo.CurrentCulture))
                {
                    html.WriteTo(writer, System.Text.Encodings.Web.HtmlEncoder.Default);
                    Write(site, ValueKind.Html, writer.ToString());
                }

                break;
            case Uri uri:
                // ToString would undo the escapes.
                Write(site, ValueKind.Url, uri.OriginalString);
                break;
            case var _ when ForeignContent?.Invoke(value is IModelView view ? view.Value : value) is var (kind, text):
                Write(site, kind, text);
                break;
            case not (Enum or char or System.Text.StringBuilder) when site.Chain.First is ScriptValueEncoder:
                WriteJson(site, ScriptJson.Serialize(value, Chain.Options.JsonOptions));
                break;
            default:
                Chain.WriteValue(site, value.ToString());
                break;
        }
    }
}
