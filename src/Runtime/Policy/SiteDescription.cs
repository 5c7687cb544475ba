using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Policy;

/// <summary>What rules and messages know of an output site.</summary>
/// <param name="Path">The template, or "" for the site of a call such as <c>Write</c>, which has no location.</param>
/// <param name="Line">The line of the expression, from 1.</param>
/// <param name="Column">The column of the expression, from 1.</param>
/// <param name="Element">The element whose tag or raw text the value stands in, or "".</param>
/// <param name="Attribute">The attribute that the value stands in, or "".</param>
/// <param name="Context">The place, as coarsely as a <see cref="Rule"/> sees it.</param>
internal sealed record SiteDescription(
    string Path,
    int Line,
    int Column,
    string Element,
    string Attribute,
    ValueContext Context)
{
    public bool HasLocation => Path is not "";

    public static ValueContext ContextOf(EncoderChain chain, UrlPart partBefore, string attribute) => chain.Place switch
    {
        var place when place.IsWholeUrl && partBefore == UrlPart.Path => ValueContext.UrlPart,
        Place.LinkUrl => ValueContext.Link,
        Place.MediaUrl => ValueContext.Media,
        Place.CodeUrl => ValueContext.CodeUrl,
        Place.UrlList => ValueContext.UrlList,
        Place.UrlNumber or Place.UrlPart => ValueContext.UrlPart,
        _ when chain.First.Container == ContentLanguage.Css => ValueContext.Style,
        _ when chain.IsInScript => ValueContext.Script,
        Place.Tag or Place.TagName or Place.SourceName or Place.Nowhere => ValueContext.Name,
        _ => attribute is "" ? ValueContext.Text : ValueContext.Attribute,
    };

    public TemplateDiagnostic Diagnostic(string code, string message) => new(code, message, Path, Line, Column);

    /// <summary>An error at this site. Without a location, it gets that of the code that is running.</summary>
    public Exception Error(string code, string message) =>
        HasLocation ? new TemplateException(Diagnostic(code, message)) : new RenderException(code, message);
}
