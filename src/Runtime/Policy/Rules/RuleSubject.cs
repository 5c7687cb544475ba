using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Policy;

/// <summary>One value on its way through the rules.</summary>
internal ref struct RuleSubject(OutputSite site, EscapingOptions options, ValueTrust trust)
{
    public readonly OutputSite Site => site;

    public readonly EscapingOptions Options => options;

    public readonly ValueTrust Trust => trust;

    /// <summary>The assembled URL as a browser sees it, if <see cref="Use"/> is not null.</summary>
    public ReadOnlySpan<char> Url { get; init; }

    public bool ChoosesCodeOrigin { get; init; }

    public string? Reason { get; set; }

    public bool ReachedAction { get; set; }

    /// <summary>What the URL is for, if the value has a hand in its start.</summary>
    public readonly UrlUse? Use => site.Context switch
    {
        ValueContext.Link => UrlUse.Link,
        ValueContext.Media => UrlUse.Media,
        ValueContext.CodeUrl => UrlUse.Code,
        _ => null,
    };

    public static ValueContext ContextOf(OutputSite site) => site.Chain.First switch
    {
        UrlEncoder when site.PartBefore == UrlPart.Path => ValueContext.UrlPart,
        UrlEncoder url => url == UrlEncoder.Link ? ValueContext.Link : url == UrlEncoder.Media ? ValueContext.Media : ValueContext.CodeUrl,
        { Place: Place.Url } first => first is CheckedEncoder && first != UrlEncoders.Number ? ValueContext.UrlList : ValueContext.UrlPart,
        { Container: var language } when language == ContentLanguage.Css => ValueContext.Style,
        _ when site.State.Encoders.Any(encoder => encoder.Container == ContentLanguage.JavaScript) => ValueContext.Script,
        { Place: Place.Tag } => ValueContext.Name,
        _ => site.Attribute is "" ? ValueContext.Text : ValueContext.Attribute,
    };

    /// <summary>Notes the reason that a check found, if any.</summary>
    public bool Fails(string? reason)
    {
        Reason = reason ?? Reason;
        return reason is not null;
    }

    /// <summary>Runs the application's rules and then the defaults.</summary>
    /// <returns>Why the value is blocked, or null.</returns>
    /// <exception cref="TemplateException">A rule throws.</exception>
    public string? Judge() => (options.OwnRules?.Run(ref this) is > Verdict.Match and var verdict ? verdict : Rule.Defaults.Run(ref this)) switch
    {
        Verdict.Throw => throw new TemplateException(site.Describe(DiagnosticCodes.BlockedValue, $"A value was blocked: {Reason}.")),
        Verdict.Replace => Reason,
        _ => null,
    };
}
