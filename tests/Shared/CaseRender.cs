namespace ViewEngine.Tests.Shared;

/// <summary>What a case became with one of its values.</summary>
/// <param name="Value">The value.</param>
/// <param name="Html">The output.</param>
/// <param name="Blocked">Whether a blocked value was reported.</param>
public sealed record CaseRender(string Value, string Html, bool Blocked);
