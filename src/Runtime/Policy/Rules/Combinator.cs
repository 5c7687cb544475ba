namespace ViewEngine.Policy;

/// <summary>The ways to combine rules. The methods of <see cref="Rule"/> with these names explain them.</summary>
internal enum Combination
{
    None,
    All,
    And,
    Or,
    Not,
    Otherwise,
}

/// <summary>A rule made of others.</summary>
internal sealed class Combinator(Combination kind, Rule[] rules) : Rule
{
    private readonly Rule[] _rules = Copy(rules);

    public Combination Kind => kind;

    internal override Verdict Run(ref RuleSubject subject) => kind switch
    {
        Combination.All or Combination.And => RunInOrder(ref subject),
        Combination.Or => RunOr(ref subject),
        Combination.Not => Invert(_rules[0].Run(ref subject)),
        Combination.Otherwise => RunOtherwise(ref subject),
        _ => Verdict.NoMatch,
    };

    private static Verdict Invert(Verdict verdict) => verdict switch
    {
        Verdict.Match => Verdict.NoMatch,
        Verdict.NoMatch => Verdict.Match,
        _ => verdict,
    };

    private Verdict RunInOrder(ref RuleSubject subject)
    {
        foreach (var rule in _rules)
        {
            var verdict = rule.Run(ref subject);
            if (verdict.Terminates || (verdict == Verdict.NoMatch && kind == Combination.And))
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
            // Matchers run until one has matched, and actions only after that.
            bool runs = rule is ActionRule ? verdict == Verdict.Match : verdict == Verdict.NoMatch;
            if (runs)
            {
                verdict = rule.Run(ref subject);
            }
        }

        return verdict;
    }

    private Verdict RunOtherwise(ref RuleSubject subject)
    {
        var (matcher, alternative) = (_rules[0], _rules[1]);
        var verdict = matcher.Run(ref subject);
        if (verdict != Verdict.NoMatch)
        {
            return verdict;
        }

        verdict = alternative.Run(ref subject);
        return verdict.Terminates ? verdict : Verdict.NoMatch;
    }
}
