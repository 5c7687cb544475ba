using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Policy;

/// <summary>
/// Says which values a template may write. A rule is a matcher, an action, or a combination of rules, which is a
/// matcher itself. No rule can switch encoding off.
/// </summary>
public abstract class Rule
{
    private protected Rule()
    {
    }

    /// <summary>
    /// Matches a URL that runs a script, and a <c>data:</c> URL unless it is media where media is loaded or is
    /// in a link with <c>download</c>.
    /// </summary>
    public static Rule UnsafeScheme { get; } = new Matcher((ref subject) =>
        !subject.Url.IsEmpty && subject.NoteReason(UrlRules.CheckSeen(subject.Url, subject.Use ?? UrlUse.Link)));

    /// <summary>
    /// Matches a URL that loads code from an origin which a value chose and <see cref="EscapingOptions.AllowedHosts"/>
    /// lacks.
    /// </summary>
    public static Rule UnlistedCodeHost { get; } = new Matcher((ref subject) =>
        subject.ChoosesCodeOrigin
        && subject.NoteReason(UrlRules.CheckOrigin(subject.Url, subject.Options.AllowedHosts)));

    /// <summary>Matches a URL with neither a scheme nor a host.</summary>
    public static Rule RelativeUrl { get; } = new Matcher((ref subject) =>
        subject.Use is not null && UrlShape.Of(subject.Url) is { SchemeLength: 0, HasHost: false });

    /// <summary>Terminates, and lets the value be written. It is still encoded, and must still fit its place.</summary>
    public static Rule Allow { get; } = new ActionRule(Verdict.Allow, message: null);

    /// <summary>
    /// What runs after the application's rules, unless those terminate: untrusted URLs that match either check above
    /// are replaced.
    /// </summary>
    internal static Rule Defaults { get; } = And(
        Trust(ValueTrust.None),
        Or(UnsafeScheme, UnlistedCodeHost),
        new ActionRule(Verdict.Replace, message: null));

    /// <summary>Runs nothing and does not match. It switches rules off without removing them.</summary>
    public static Rule None(params Rule[] rules) => new Combinator(Combination.None, rules);

    /// <summary>Runs every rule, and matches.</summary>
    public static Rule All(params Rule[] rules) => new Combinator(Combination.All, rules);

    /// <summary>Runs the rules up to the first matcher that fails, and matches if none does.</summary>
    public static Rule And(params Rule[] rules) => new Combinator(Combination.And, rules);

    /// <summary>Runs the matchers up to the first that matches, and then only the actions after it.</summary>
    public static Rule Or(params Rule[] rules) => new Combinator(Combination.Or, rules);

    /// <summary>Matches if <paramref name="matcher"/> does not.</summary>
    public static Rule Not(Rule matcher) => new Combinator(Combination.Not, [RequireMatcher(matcher)]);

    /// <summary>Matches a value in any of these kinds of place.</summary>
    public static Rule Context(params ValueContext[] contexts) =>
        AnyOf(contexts, (ref subject, context) => subject.Site.Context == context);

    /// <summary>
    /// Matches a value in a tag of one of these elements, or in the body of <c>script</c>, <c>style</c>, <c>title</c>
    /// or <c>textarea</c>.
    /// </summary>
    public static Rule Element(params string[] names) =>
        AnyOf(names, (ref subject, name) => Patterns.MatchesName(name, subject.Site.Element));

    /// <summary>
    /// Matches a value in one of these attributes. A <c>*</c> stands for any characters, as in <c>on*</c>.
    /// </summary>
    public static Rule Attribute(params string[] names) =>
        AnyOf(names, (ref subject, name) => Patterns.MatchesName(name, subject.Site.Attribute));

    /// <summary>
    /// Matches a value in a template whose path ends like one of these, as in <c>Legacy/*</c>. A <c>*</c> stays within
    /// one folder, and <c>**</c> does not.
    /// </summary>
    public static Rule Template(params string[] paths) =>
        AnyOf(paths, (ref subject, path) => Patterns.MatchesPath(path, subject.Site.Path));

    /// <summary>Matches a URL with one of these schemes, such as <c>https</c>.</summary>
    public static Rule Scheme(params string[] schemes) =>
        AnyOf(schemes, (ref subject, scheme) =>
            subject.Use is not null && UrlShape.Is(subject.Url[..UrlShape.Of(subject.Url).SchemeLength], scheme));

    /// <summary>
    /// Matches a web URL with one of these hosts: <c>cdn.example</c>, <c>cdn.example:8443</c> or <c>*.cdn.example</c>.
    /// </summary>
    public static Rule Host(params string[] hosts) =>
        AnyOf(hosts, (ref subject, host) =>
            subject.Use is not null && UrlRules.CheckOrigin(subject.Url, [host]) is null);

    /// <summary>Matches a value with one of these kinds of trust.</summary>
    public static Rule Trust(params ValueTrust[] kinds) =>
        AnyOf(kinds, (ref subject, kind) => subject.Trust == kind);

    /// <summary>Sends a warning to <see cref="EscapingOptions.OnBlocked"/>, and goes on.</summary>
    public static Rule Report(string message) =>
        new ActionRule(Verdict.Match, message ?? throw new ArgumentNullException(nameof(message)));

    /// <summary>
    /// Terminates, and blocks the value as <see cref="EscapingOptions.BlockedValues"/> says: by default an inert one
    /// replaces it.
    /// </summary>
    public static Rule Replace(string reason) =>
        new ActionRule(Verdict.Replace, reason ?? throw new ArgumentNullException(nameof(reason)));

    /// <summary>Terminates, and fails the render with a <see cref="TemplateException"/>.</summary>
    public static Rule Throw(string reason) =>
        new ActionRule(Verdict.Throw, reason ?? throw new ArgumentNullException(nameof(reason)));

    /// <summary>This matcher, with rules that all run if it fails. The result is then still no match.</summary>
    public Rule Otherwise(params Rule[] rules) => this is Combinator { Kind: Combination.None }
        ? this
        : new Combinator(Combination.Otherwise, [RequireMatcher(this), All(rules)]);

    internal abstract Verdict Run(ref RuleSubject subject);

    private static Rule RequireMatcher(Rule matcher)
    {
        if (matcher is null or ActionRule)
        {
            throw new ArgumentException(
                "Only a matcher or a combination can fail to match, and this is none.",
                nameof(matcher));
        }

        return matcher;
    }

    private static Matcher AnyOf<T>(T[] choices, ChoiceTest<T> test)
    {
        T[] copy = Copy(choices);
        return new((ref subject) =>
        {
            foreach (var choice in copy)
            {
                if (test(ref subject, choice))
                {
                    return true;
                }
            }

            return false;
        });
    }

    private protected static T[] Copy<T>(T[] items) => items is null || Array.Exists(items, item => item is null)
        ? throw new ArgumentNullException(nameof(items))
        : [.. items];

    private delegate bool ChoiceTest<T>(ref RuleSubject subject, T choice);
}
