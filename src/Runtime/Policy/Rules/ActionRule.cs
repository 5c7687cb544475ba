namespace ViewEngine.Policy;

/// <summary>A rule that reports or terminates.</summary>
/// <param name="verdict">How it terminates, or <see cref="Verdict.Match"/> to report and go on.</param>
/// <param name="message">The reason, or null for the one that the last check found.</param>
internal sealed class ActionRule(Verdict verdict, string? message) : Rule
{
    internal override Verdict Run(ref RuleSubject subject)
    {
        subject.ReachedAction = true;
        subject.Reason = message ?? subject.Reason;
        if (verdict == Verdict.Match)
        {
            string report = $"A rule reports this value: {message}.";
            subject.Options.Warn(subject.Site.Diagnostic(MediaCodes.RuleReport, report));
        }

        return verdict;
    }
}
