namespace ViewEngine.Escaping;

/// <summary>Decides whether an assembled URL may be written. The policy layer implements it with the rules.</summary>
internal interface IUrlPolicy
{
    /// <param name="url">The URL as a browser sees it.</param>
    /// <param name="use">What it is for.</param>
    /// <param name="choosesCodeOrigin">Whether it loads code, and a value has a hand in its scheme or host.</param>
    /// <returns>Why it is blocked, or null.</returns>
    string? ReasonAgainst(ReadOnlySpan<char> url, UrlUse use, bool choosesCodeOrigin);
}
