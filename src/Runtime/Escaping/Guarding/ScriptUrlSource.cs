namespace ViewEngine.Escaping;

/// <summary>
/// Undoes what a browser undoes before it runs a <c>javascript:</c> URL.
/// <see href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#evaluate-a-javascript:-url"/>
/// </summary>
internal static class ScriptUrlSource
{
    public static Reading Read(string source)
    {
        // The URL's parser drops these first, even from the middle of an escape.
        string url = string.Concat(source.Split('\t', '\n', '\r'));
        return new(Uri.UnescapeDataString(url), IsCertain: url is not ([.., '%'] or [.., '%', _]));
    }
}
