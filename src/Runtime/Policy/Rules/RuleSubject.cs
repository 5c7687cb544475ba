using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Policy;

/// <summary>One value on its way through the rules.</summary>
internal ref struct RuleSubject(SiteDescription site, EscapingOptions options, ValueTrust trust)
{
    public readonly SiteDescription Site => site;

    public readonly EscapingOptions Options => options;

    public readonly ValueTrust Trust => trust;

    /// <summary>The assembled URL as a browser sees it, if <see cref="Use"/> is not null.</summary>
    public ReadOnlySpan<char> Url { get; init; }

    /// <summary>For a link, whether it is opened or saved.</summary>
    public UrlUse LinkUse { get; init; }

    /// <summary>Whether the URL loads code, and a value has a hand in its scheme or host.</summary>
    public bool ChoosesCodeOrigin { get; init; }

    /// <summary>The reason that the last check or action gave.</summary>
    public string? Reason { get; set; }

    /// <summary>Whether any action ran. If none did, the site need not ask about its next plain value.</summary>
    public bool ReachedAction { get; set; }

    /// <summary>What the URL is for, if the value has a hand in its start.</summary>
    public readonly UrlUse? Use => site.Context switch
    {
        ValueContext.Link => LinkUse,
        ValueContext.Media when site.Attribute == "src" && site.Element.Contains('-') => UrlUse.CustomMedia,
        ValueContext.Media => UrlUse.Media,
        ValueContext.CodeUrl => UrlUse.Code,
        _ => null,
    };

    /// <summary>Notes the reason that a check found, if any.</summary>
    /// <returns>Whether there is one.</returns>
    public bool NoteReason(string? reason)
    {
        Reason = reason ?? Reason;
        return reason is not null;
    }

    /// <summary>Runs the application's rules and then the defaults.</summary>
    /// <returns>Why the value is blocked, or null.</returns>
    /// <exception cref="TemplateException">A rule throws.</exception>
    public string? Judge()
    {
        var verdict = options.OwnRules?.Run(ref this) ?? Verdict.NoMatch;
        if (!verdict.Terminates)
        {
            verdict = Rule.Defaults.Run(ref this);
        }

        if (verdict == Verdict.Throw)
        {
            var diagnostic = site.Diagnostic(DiagnosticCodes.BlockedValue, $"A value was blocked: {Reason}.");
            throw new TemplateException(diagnostic);
        }

        return verdict == Verdict.Replace ? Reason : null;
    }
}
