namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>
/// Short URLs that end in the same part as any longer one. A context keeps one instead of the author's text, so that
/// its size is bounded and the branches of <c>/a/b</c> and <c>/c/d</c> join.
/// </summary>
internal static class UrlStandIns
{
    /// <summary>A URL whose start a value has a part in.</summary>
    public const string AfterValue = "x";

    /// <summary>Right after a scheme such as <c>mailto:</c>, where a slash would begin a path.</summary>
    public const string AfterColon = "x:";

    public const string InAddress = "x:x";

    /// <summary>The start of a segment that is not the path's first.</summary>
    public const string Folder = "/x/";

    public const string InPath = "/x/x";
    public const string InQuery = "?";
    public const string InFragment = "#";
}
