using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

// In "p.innerHTML = @v + 1" a string is encoded for HTML and then quoted. Other data keeps its type, so it starts at
// the script's expression, and only the strings inside it go through the encoders before that.
internal sealed partial class ChainWriter
{
    /// <summary>Writes an expression that has no strings: a number, a boolean, null or a list of those.</summary>
    public void WriteScalar(OutputSite site, ReadOnlySpan<char> source)
    {
        if (!PassRules(site, ValueTrust.None, source))
        {
            return;
        }

        if (ReplacementInUrl(site, source) is { } replacement)
        {
            WriteExpression(site, ScriptEncoders.Value.Encode(replacement), seen: replacement);
            return;
        }

        // "1-@n" must not become "1--2".
        bool followsMinus = site.Traits.HasFlag(SiteTraits.AfterOperator);
        bool joinsOperator = source is ['+', ..] || (followsMinus && source is ['-', ..]);
        WriteExpression(site, joinsOperator ? string.Concat(" ", source) : source, seen: source);
    }

    /// <summary>Writes JSON that <see cref="ScriptJson"/> made as an expression.</summary>
    public void WriteJson(OutputSite site, string json)
    {
        if (json is not ['"' or '[' or '{', ..])
        {
            WriteScalar(site, json);
        }
        else if (PassRules(site, ValueTrust.None, json))
        {
            json = site.Chain.InsideExpression is null ? json : EncodeStrings(site, json);
            bool isJson = site.Chain.ForData.Place == Place.JsonValue;
            json = json is ['{', ..] && site.Traits.HasFlag(SiteTraits.StartsBlock) ? $"({json})" : json;
            WriteExpression(site, isJson ? json : ScriptJson.AsExpression(json), seen: "");
        }
    }

    /// <summary>Writes <c>null</c> for a number that cannot stand at the site.</summary>
    public void BlockNumber(OutputSite site, ReadOnlySpan<char> source, string reason)
    {
        Report(site, reason);
        var written = ReplacesBlockedValues ? "null" : source;
        WriteExpression(site, written, seen: written);
    }

    /// <param name="site">The site.</param>
    /// <param name="source">The expression.</param>
    /// <param name="seen">What it adds to a URL or name whose earlier pieces are held.</param>
    private void WriteExpression(OutputSite site, ReadOnlySpan<char> source, ReadOnlySpan<char> seen)
    {
        if (site.Chain.Assembler is null)
        {
            EncodeForContainers(site, site.Chain.ForData, source);
            return;
        }

        Held.AddTrusted(site, Run(site, Step.Encode, site.Chain.ForData.Outer, source), seen);
        ReleaseIfWhole(site);
        NoteValues();
    }

    /// <summary>A number can name a host, as 2130706433 does, or lengthen one.</summary>
    /// <returns>Null unless the URL's rules block it.</returns>
    private string? ReplacementInUrl(OutputSite site, ReadOnlySpan<char> source)
    {
        if (!site.Chain.Place.IsWholeUrl || !source.ContainsAnyInRange('0', '9'))
        {
            return null;
        }

        using var buffer = new ChunkBuffer();
        var inner = new ChainWriter(buffer) { Options = Options };
        string encoded = EncodeWith(inner, buffer, InnerSiteOf(site), source);
        return inner._reports > 0 && ReplacesBlockedValues ? encoded : null;
    }

    private string EncodeStrings(OutputSite site, string json)
    {
        using var buffer = new ChunkBuffer();
        var inner = new ChainWriter(buffer) { Options = Options };
        var innerSite = InnerSiteOf(site);
        return JsonStrings.Replace(json, text => EncodeWith(inner, buffer, innerSite, text));
    }

    // The script may pick any of the strings, so each is judged as if it followed what is held.
    private OutputSite InnerSiteOf(OutputSite site) =>
        site.ForInnerString(Held.IsOpen ? Held.Text.TextSoFar() : site.Before);

    private string EncodeWith(ChainWriter inner, ChunkBuffer buffer, OutputSite innerSite, ReadOnlySpan<char> text)
    {
        try
        {
            buffer.Clear();
            inner.Encode(innerSite, text, PieceKind.Text);
            return buffer.ToString();
        }
        finally
        {
            Failure ??= inner.Failure;
        }
    }
}
