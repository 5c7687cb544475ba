namespace ViewEngine.Policy;

/// <summary>What a rule gives. The last three terminate: they pass up through every level.</summary>
internal enum Verdict
{
    NoMatch,
    Match,
    Allow,
    Replace,
    Throw,
}

internal enum Combination
{
    None,
    All,
    And,
    Or,
    Not,

    /// <summary>A matcher, and what runs if it fails.</summary>
    Otherwise,
}

/// <summary>A rule made of others.</summary>
internal sealed class Combinator(Combination kind, Rule[] rules) : Rule
{
    private readonly Rule[] _rules = Copy(rules);

    public Combination Kind => kind;

    internal override Verdict Run(ref RuleSubject subject) => kind switch
    {
        Combination.None => Verdict.NoMatch,
        Combination.All or Combination.And => RunInOrder(ref subject),
        Combination.Or => RunOr(ref subject),
        _ => (kind, _rules[0].Run(ref subject)) switch
        {
            (Combination.Not, Verdict.Match) => Verdict.NoMatch,
            (Combination.Not, Verdict.NoMatch) => Verdict.Match,
            (Combination.Otherwise, Verdict.NoMatch) => _rules[1].Run(ref subject) is > Verdict.Match and var end ? end : Verdict.NoMatch,
            (_, var verdict) => verdict,
        },
    };

    private Verdict RunInOrder(ref RuleSubject subject)
    {
        foreach (var rule in _rules)
        {
            var verdict = rule.Run(ref subject);
            if (verdict > Verdict.Match || (verdict == Verdict.NoMatch && kind == Combination.And))
            {
                return verdict;
            }
        }

        return Verdict.Match;
    }

    private Verdict RunOr(ref RuleSubject subject)
    {
        var verdict = Verdict.NoMatch;
        foreach (var rule in _rules)
        {
            if (verdict == (rule is ActionRule ? Verdict.Match : Verdict.NoMatch))
            {
                verdict = rule.Run(ref subject);
            }
        }

        return verdict;
    }
}
