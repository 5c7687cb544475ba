namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>
/// Short URLs that end in the same part as any longer one. A context keeps one instead of the author's text, so that
/// its size is bounded and the branches of <c>/a/b</c> and <c>/c/d</c> join.
/// </summary>
internal static class UrlStandIns
{
    /// <summary>A URL whose start a value has a part in.</summary>
    public const string AfterValue = "x";

    /// <summary>In a host that a value has a part in, before any dot of the author's.</summary>
    public const string InHost = "//x";

    /// <summary>The same after the author's dot or hyphen, where the name is not finished.</summary>
    public const string InOpenHost = "//x.";

    /// <summary>The same after the name that the author ended, as in <c>https://@(tenant).shop.example</c>.</summary>
    public const string AfterHost = "//x.x";

    public const string InAddress = "x:x";

    /// <summary>The start of a segment that is not the path's first.</summary>
    public const string Folder = "/x/";

    public const string InPath = "/x/x";
    public const string InQuery = "?";
    public const string InFragment = "#";

    /// <summary>In a fragment that has parameters, as a query does.</summary>
    public const string InFragmentQuery = "#=";
}
