namespace ViewEngine.Policy;

/// <summary>What a rule gives.</summary>
internal enum Verdict
{
    NoMatch,
    Match,
    Allow,
    Replace,
    Throw,
}

/// <summary>Groups of verdicts.</summary>
internal static class Verdicts
{
    extension(Verdict verdict)
    {
        /// <summary>Whether it is final, and so passes up through every combination.</summary>
        public bool Terminates => verdict is Verdict.Allow or Verdict.Replace or Verdict.Throw;
    }
}
