using System.Text.Encodings.Web;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;

namespace ViewEngine.Writing;

// Vue and AngularJS run what stands between {{ }} in the page, so no brace of a value may touch another brace.
internal sealed partial class ChainWriter
{
    /// <summary>The choice of <see cref="EscapingOptions.DefuseInterpolation"/> that applies to this render.</summary>
    public InterpolatingFramework Framework { get; set; }

    public bool Defuses => Framework != InterpolatingFramework.None && Language == ContentLanguage.Html;

    /// <summary>The encoder to give to a helper whose HTML then goes to <see cref="WriteChunks"/>.</summary>
    public HtmlEncoder ForHelpers(HtmlEncoder encoder) => Defuses ? new BraceMarker(encoder) : encoder;

    /// <summary>Appends a value for which one table stands for all the remaining encoders.</summary>
    private void AppendValue(OutputSite site, ReadOnlySpan<char> text, EscapeTable table)
    {
        if (Defuses && text.Contains('{'))
        {
            AppendValue(site, table.Escape(text.ToString()));
        }
        else
        {
            appender.AppendEscaped(text, table, site.State);
        }
    }

    /// <summary>Appends a value that has passed all the encoders.</summary>
    private void AppendValue(OutputSite site, ReadOnlySpan<char> encoded)
    {
        if ((Defuses || site.Chain.IsInAngularTemplate) && encoded.Contains('{'))
        {
            var spelling = BraceSpelling.For(site.Chain, Framework);
            encoded = spelling.Resolve(BraceSpelling.MarkAll(encoded.ToString()), MayFollowBrace(site, spelling));
        }

        appender.AppendEncoded(encoded, site.State);
    }

    // Text may be captured and written after any other, and a comment does no harm there. A joiner would spoil the JSON
    // in an attribute, and an escape would spoil a script's object.
    private bool MayFollowBrace(OutputSite site, BraceSpelling spelling) =>
        spelling == BraceSpelling.Comment || (site.Chain.OutermostExpression is null && appender.MayEndInBrace);

    /// <summary>A copy of HTML content whose values are defused for the site.</summary>
    private ChunkBuffer Defuse(OutputSite site, ChunkBuffer content)
    {
        var copy = new ChunkBuffer { Background = content.Background };
        bool isPlain = BraceSpelling.For(site.Chain, Framework) == BraceSpelling.Plain;
        var inAttribute = isPlain ? BraceSpelling.Plain : BraceSpelling.Joiner;
        foreach (var (text, state) in content.GetChunks())
        {
            bool mayFollowBrace = copy.Length == 0 ? appender.MayEndInBrace : copy.MayEndInBrace;
            string defused = site.Chain.Place == Place.Attribute
                ? inAttribute.Resolve(BraceSpelling.MarkCommented(text), mayFollowBrace)
                : MarkedHtml.Resolve(text, Framework);
            copy.AppendEncoded(defused, state);
        }

        if (content.ContainsValues)
        {
            copy.AppendEncoded("", EncodingState.Value);
        }

        return copy;
    }
}
