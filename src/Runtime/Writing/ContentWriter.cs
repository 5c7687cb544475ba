using System.Diagnostics;
using System.Net;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Media;
using ViewEngine.Policy;
using ViewEngine.Shared;

namespace ViewEngine.Writing;

/// <summary>
/// Acts on <see cref="TreatmentTable"/> for content: text that is in some language already, because the author trusts
/// it, or because a helper or another template wrote it.
/// </summary>
internal sealed class ContentWriter(ChainWriter chain)
{
    public Embedder Embedder { get; } = new(chain);

    private bool IsHtmlTemplate => chain.Language == ContentLanguage.Html;

    /// <summary>Writes content that comes as one string.</summary>
    public void Write(OutputSite site, Content content)
    {
        content = HelperUrls.Judge(content, site, chain.Options);
        if (site.Traits.HasFlag(SiteTraits.Templated) && content.MayBeEncodedText)
        {
            content = content with { Kind = ValueKind.HelperText };
        }

        var (kind, text) = IsHtmlTemplate ? content : content.OutsideHtml();
        var encoders = ChainFor(site, kind, text);
        var treatment = TreatmentTable.Decide(kind, encoders.Place);
        if (kind == ValueKind.HelperText && encoders.IsInClientTemplate)
        {
            // All of it is a value, whose delimiters are not meant.
            chain.WriteValue(site, WebUtility.HtmlDecode(text));
        }
        else if (treatment == Treatment.Trust || kind == ValueKind.Raw)
        {
            WriteTrusted(site, encoders, treatment, content);
        }
        else if (treatment is Treatment.EncodeChunks or Treatment.Embed)
        {
            using var chunks = content.ToHtmlChunks();
            WriteChunks(site, treatment, chunks);
        }
        else if (kind == ValueKind.TrustedHtml && chain.KeepsEntities(site))
        {
            // The entities guard against innerHTML, and this is trusted there.
            chain.WriteExactly(site, text);
        }
        else
        {
            WriteText(site, encoders, treatment, text, ContentLanguage.Html);
        }
    }

    /// <summary>Writes the HTML of Markdown, any of whose text may be a value's.</summary>
    public void WriteMarkdown(OutputSite site, string html) =>
        Write(site, new Content(ValueKind.HtmlWithValues, chain.Defuses ? BraceSpelling.MarkAll(html) : html));

    /// <summary>Writes what a partial, body, section or capture buffered.</summary>
    public void Write(OutputSite site, ChunkBuffer content)
    {
        content.Flush();
        var language = content.Background.Language;
        if (language == ContentLanguage.Markdown && IsHtmlTemplate)
        {
            string html = MarkdownRenderer.Find().RenderTemplate(content, new(chain.Options, site));
            WriteMarkdown(site, html);
            return;
        }

        if (IsScriptAroundInnerLanguage(site, language))
        {
            WriteScriptPartial(site, content);
            return;
        }

        var kind = KindOf(content);
        var encoders = site.Chain.InsideExpression is null ? site.Chain : ChainFor(site, kind, content.ToString());
        var treatment = TreatmentTable.Decide(kind, encoders.Place);
        if (treatment is Treatment.EncodeChunks or Treatment.Embed)
        {
            WriteChunks(site, treatment, content);
        }
        else
        {
            WriteText(site, encoders, treatment, content.ToString(), language);
        }
    }

    /// <summary>
    /// In <c>p.innerHTML = @v</c> text is encoded for HTML first. What may be a script starts later in the chain, as
    /// the expression that it would be anywhere else. HTML does so only if it is JSON, which cannot run: a partial that
    /// is meant as markup may well begin with a user's text.
    /// </summary>
    private static EncoderChain ChainFor(OutputSite site, ValueKind kind, string text) => kind switch
    {
        ValueKind.TrustedScript => site.Chain.Expression ?? site.Chain,
        ValueKind.Raw => site.Chain.ForData,
        ValueKind.Html or ValueKind.HelperHtml when site.Chain.InsideExpression is not null =>
            ScriptJson.Rewrite(text) is null ? site.Chain : site.Chain.ForData,
        _ => site.Chain,
    };

    private static bool IsScriptAroundInnerLanguage(OutputSite site, ContentLanguage language) =>
        (language == ContentLanguage.JavaScript || language == ContentLanguage.Json)
        && site.Chain.InsideExpression is not null
        && site.Chain.Expression != site.Chain;

    private static ValueTrust TrustOf(ValueKind kind) => kind switch
    {
        ValueKind.Raw => ValueTrust.Raw,
        ValueKind.TrustedHtml => ValueTrust.Html,
        ValueKind.TrustedScript => ValueTrust.Script,
        ValueKind.TrustedStyle => ValueTrust.Style,
        ValueKind.TrustedUrl => ValueTrust.Url,
        ValueKind.TrustedCodeUrl => ValueTrust.CodeUrl,
        _ => throw new UnreachableException($"{kind} has no trust."),
    };

    private ValueKind KindOf(ChunkBuffer content)
    {
        var language = content.Background.Language;
        if (language == ContentLanguage.Text)
        {
            return ValueKind.Text;
        }

        if (language != chain.Language)
        {
            return ValueKind.OtherLanguage;
        }

        return (IsHtmlTemplate, content.ContainsValues) switch
        {
            (true, false) => ValueKind.Html,
            (true, true) => ValueKind.HtmlWithValues,
            (false, false) => ValueKind.Source,
            _ when OutputLanguages.Find(language) is { IsXml: true } => ValueKind.XmlWithValues,
            _ => ValueKind.SourceWithValues,
        };
    }

    private void WriteTrusted(OutputSite site, EncoderChain encoders, Treatment treatment, Content content)
    {
        if (!chain.PassRules(site, TrustOf(content.Kind), content.Text))
        {
            return;
        }

        if (treatment == Treatment.Guard)
        {
            chain.WriteGuarded(site, encoders, content.Text);
        }
        else
        {
            chain.WriteTrusted(site, encoders, content.Text);
        }
    }

    // The strings of JSON can still be encoded for the language inside. Those of a script cannot be found again.
    private void WriteScriptPartial(OutputSite site, ChunkBuffer content)
    {
        string source = content.ToString();
        if (ScriptJson.Rewrite(source) is { } json)
        {
            chain.WriteJson(site, json);
        }
        else if (!content.ContainsValues)
        {
            // A comment at its end must not swallow what the caller writes next.
            chain.WriteTrusted(site, site.Chain.ForData, source + "\n");
        }
        else
        {
            throw Embedder.Refusal(site, content.Background.Language, target: null);
        }
    }

    private void WriteChunks(OutputSite site, Treatment treatment, ChunkBuffer content)
    {
        if (treatment == Treatment.Embed)
        {
            Embedder.Write(site, content);
        }
        else
        {
            chain.NoteQuotedContent(site, content);
            chain.WriteChunks(site, content);
        }
    }

    private void WriteText(
        OutputSite site,
        EncoderChain encoders,
        Treatment treatment,
        string text,
        ContentLanguage language)
    {
        switch (treatment)
        {
            case Treatment.Encode:
                chain.WriteValue(site, text);
                break;
            case Treatment.EncodeAsUrl:
                chain.WriteValue(site, text, PieceKind.Url);
                break;
            case Treatment.Decode when chain.KeepsEntities(site):
                // As in stock Razor, a translation keeps its own markup and quotes, and its arguments their entities.
                chain.WriteExactly(site, StockEntities.DecodeOthers(text));
                break;
            case Treatment.Decode:
                chain.WriteValue(site, WebUtility.HtmlDecode(text));
                break;
            case Treatment.Guard:
                chain.WriteGuarded(site, encoders, text);
                break;
            case Treatment.GuardAttributes when AttributeList.IsInert(site.Before + text, site.SpecialAttributes):
                // Its values are encoded for HTML only, so a container around the tag must not read escapes in them.
                chain.WriteTrusted(site, encoders, text);
                chain.NoteValues();
                break;
            default:
                throw Refusal(site, language);
        }
    }

    private Exception Refusal(OutputSite site, ContentLanguage language)
    {
        if (language != ContentLanguage.Html || !IsHtmlTemplate)
        {
            return Embedder.Refusal(site, language, target: null);
        }

        return site.Description.Error(
            DiagnosticCodes.ContentOutOfPlace,
            "This content was rendered as HTML, and its values are not encoded for the code or tag that it is written "
            + "into. Move the whole element, with its tags, into the partial, section or function; or write the values "
            + "here.");
    }
}
