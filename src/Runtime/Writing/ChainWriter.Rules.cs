using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

internal sealed partial class ChainWriter
{
    /// <summary>Writes a number, boolean, null or JSON that is source already.</summary>
    public void WriteLiteral(OutputSite site, ReadOnlySpan<char> source)
    {
        if (Admits(site, ValueTrust.None, source))
        {
            WriteEncoded(site, source);
        }
    }

    /// <summary>Asks the application's rules about a value, and writes an inert one if they block it.</summary>
    /// <returns>Whether the caller is to write the value.</returns>
    public bool Admits(OutputSite site, ValueTrust trust, ReadOnlySpan<char> text) =>
        Options.OwnRules is not { } rules

        // An untrusted URL is judged once it is assembled. Empty trusted text is what RenderSection and its like return.
        || (trust == ValueTrust.None ? site.IsClearOf(rules) || site.Chain.First is UrlEncoder : text.IsEmpty)
        || AskRules(site, trust, text);

    private bool AskRules(OutputSite site, ValueTrust trust, ReadOnlySpan<char> text)
    {
        var url = new TextBuffer();
        if (site.Chain.First is UrlEncoder)
        {
            UrlRules.AppendSeen(url, string.Concat(site.Before, trust == ValueTrust.Raw ? System.Net.WebUtility.HtmlDecode(text.ToString()) : text, site.After));
        }

        var subject = new RuleSubject(site, Options, trust) { Url = url.Text };
        string? reason;
        try
        {
            reason = subject.Judge();
        }
        catch (TemplateException exception)
        {
            Failure = exception;
            throw;
        }

        if (trust == ValueTrust.None && !subject.ReachedAction)
        {
            site.ClearedBy = Options.OwnRules;
        }

        if (reason is null || !Report(site, reason))
        {
            return true;
        }

        WriteInert(site);
        return false;
    }

    private void WriteInert(OutputSite site)
    {
        switch (site.Chain.First)
        {
            case UrlEncoder:
                WriteTrusted(site, site.Chain, site.Context == ValueContext.UrlPart ? "blocked" : UrlEncoder.Blocked);
                break;
            case CheckedEncoder check:
                WriteEncoded(site, check.Replacement);
                break;
            default:
                WriteAdmitted(site, "", ValueKind.Text);
                break;
        }
    }
}
