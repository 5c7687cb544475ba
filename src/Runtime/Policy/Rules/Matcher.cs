namespace ViewEngine.Policy;

internal delegate bool SubjectTest(ref RuleSubject subject);

/// <summary>A rule that only looks.</summary>
internal sealed class Matcher(SubjectTest test) : Rule
{
    internal override Verdict Run(ref RuleSubject subject) => test(ref subject) ? Verdict.Match : Verdict.NoMatch;
}
