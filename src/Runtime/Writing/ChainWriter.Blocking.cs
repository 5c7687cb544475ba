using System.Net;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

// A value is blocked when no encoding makes it safe, or when one of the application's rules says so.
internal sealed partial class ChainWriter
{
    private int _reports;

    private bool ReplacesBlockedValues => Options.ReplacesBlockedValues;

    public void WriteBlocked(OutputSite site, ReadOnlySpan<char> text, Blocking blocking)
    {
        Report(site, blocking.Reason);
        if (ReplacesBlockedValues)
        {
            EncodeForContainers(site, blocking.Replacement);
        }
        else
        {
            WriteAsStockRazor(site, text);
        }
    }

    /// <summary>Takes a value past the application's rules, and writes an inert one if they block it.</summary>
    /// <returns>Whether the caller is to write the value.</returns>
    public bool PassRules(OutputSite site, ValueTrust trust, ReadOnlySpan<char> text)
    {
        if (Options.OwnRules is not { } rules)
        {
            return true;
        }

        // An untrusted URL is judged once it is assembled. Empty trusted text is what RenderSection returns.
        bool needsNoJudging = trust == ValueTrust.None
            ? site.IsClearOf(rules) || site.Chain.Place.IsWholeUrl
            : text.IsEmpty;
        if (needsNoJudging || AskRules(site, trust, text) is not { } reason)
        {
            return true;
        }

        Report(site, reason);
        if (ReplacesBlockedValues)
        {
            WriteInert(site);
        }

        return !ReplacesBlockedValues;
    }

    private static ReadOnlySpan<char> UrlOf(OutputSite site, ValueTrust trust, ReadOnlySpan<char> text)
    {
        var url = new TextBuffer();
        var seen = trust == ValueTrust.Raw ? WebUtility.HtmlDecode(text.ToString()) : text;
        UrlRules.AppendSeen(url, string.Concat(site.Before, seen, site.After));
        return url.Text;
    }

    /// <returns>Why the value is blocked, or null.</returns>
    private string? AskRules(OutputSite site, ValueTrust trust, ReadOnlySpan<char> text)
    {
        var subject = new RuleSubject(site.Description, Options, trust)
        {
            Url = site.Chain.Place.IsWholeUrl ? UrlOf(site, trust, text) : default,
        };
        try
        {
            string? reason = subject.Judge();
            if (trust == ValueTrust.None && !subject.ReachedAction)
            {
                site.ClearedBy = Options.OwnRules;
            }

            return reason;
        }
        catch (TemplateException exception)
        {
            Failure = exception;
            throw;
        }
    }

    private void WriteInert(OutputSite site)
    {
        if (site.Chain.Place.IsWholeUrl)
        {
            bool isInPath = site.Description.Context == ValueContext.UrlPart;
            WriteTrusted(site, site.Chain, isInPath ? "blocked" : UrlEncoder.Blocked);
        }
        else if (site.Chain.First.Check is { } check)
        {
            EncodeForContainers(site, check.Replacement);
        }
        else
        {
            Encode(site, "", PieceKind.Text);
        }
    }

    /// <summary>For report-only mode: the value is HTML-encoded once, by its container or else here.</summary>
    private void WriteAsStockRazor(OutputSite site, ReadOnlySpan<char> text)
    {
        bool containerEncodes = site.Chain.State.Encoders.Skip(1).Any(outer => outer.Table?.Keeps("<") == false);
        EncodeForContainers(site, containerEncodes ? text : HtmlEncoders.Entities.Escape(text.ToString()));
    }

    /// <exception cref="TemplateException">The options say to throw.</exception>
    private void Report(OutputSite site, string reason)
    {
        _reports++;
        try
        {
            Options.ReportBlocked(site.Description, reason);
        }
        catch (TemplateException exception)
        {
            Failure = exception;
            throw;
        }
    }
}
