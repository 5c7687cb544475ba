using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;
using ViewEngine.Shared;

namespace ViewEngine.Writing;

/// <summary>
/// Takes the URL attributes that a helper wrote past the URL rules, where text that it encoded has a hand in them. The
/// HTML changes only where a URL is blocked.
/// </summary>
/// <param name="html">What the helper wrote.</param>
/// <param name="pieces">What it encoded, or null if every attribute's value is data.</param>
/// <param name="site">Where the HTML is written.</param>
/// <param name="options">The options of the render.</param>
internal readonly partial struct HelperUrls(
    string html,
    EncodedPieces? pieces,
    OutputSite site,
    EscapingOptions options)
{
    /// <exception cref="TemplateException">A URL is blocked, and the options or a rule say to throw.</exception>
    public static Content Judge(Content content, OutputSite site, EscapingOptions options) =>
        content.Pieces is { IsEmpty: false } pieces
            ? new(content.Kind, new HelperUrls(content.Text, pieces, site, options).Judge())
            : content;

    /// <returns>The HTML, with an inert URL for each that is blocked.</returns>
    /// <exception cref="TemplateException">A URL is blocked, and the options or a rule say to throw.</exception>
    public string Judge()
    {
        StringBuilder? changed = null;
        int copied = 0;
        foreach (var tag in StartTag.FindAll(html))
        {
            foreach (var attribute in tag.Attributes)
            {
                var kind = tag.KindOf(attribute);
                if (attribute.Start < copied || ReasonAgainst(tag, attribute, kind) is not { } reason)
                {
                    continue;
                }

                options.ReportBlocked(site.Description, UrlUses.ForHelper(reason));
                if (options.ReplacesBlockedValues)
                {
                    changed ??= new();
                    changed.Append(html, copied, attribute.Start - copied);
                    changed.Append(ListCheckOf(kind)?.Replacement ?? UrlEncoder.Blocked);
                    copied = attribute.End;
                }
            }
        }

        return changed?.Append(html, copied, html.Length - copied).ToString() ?? html;
    }

    private static ValueContext? ContextOf(AttributeKind kind) => kind switch
    {
        AttributeKind.LinkUrl => ValueContext.Link,
        AttributeKind.MediaUrl => ValueContext.Media,
        AttributeKind.CodeUrl => ValueContext.CodeUrl,
        _ when ListCheckOf(kind) is not null => ValueContext.UrlList,
        _ => null,
    };

    private static ValueCheck? ListCheckOf(AttributeKind kind) => kind switch
    {
        AttributeKind.SourceSet => UrlListEncoders.SourceSet.Check,
        AttributeKind.SpaceSeparatedUrls => UrlListEncoders.SpaceSeparated.Check,
        AttributeKind.SemicolonSeparatedUrls => UrlListEncoders.SemicolonSeparated.Check,
        AttributeKind.Refresh => UrlListEncoders.Refresh.Check,
        _ => null,
    };

    private static string AsSeen(string source)
    {
        string decoded = WebUtility.HtmlDecode(source);
        if (!decoded.AsSpan().ContainsAnyInRange('\0', ' '))
        {
            return decoded;
        }

        var url = new TextBuffer();
        UrlRules.AppendSeen(url, decoded);
        return url.Text.ToString();
    }

    // What pages give a link whose click a script handles.
    [GeneratedRegex(@"\Ajavascript: *(void *\( *0 *\)|void +0|false)? *;? *\z", RegexOptions.IgnoreCase, "")]
    private static partial Regex ScriptThatDoesNothing();

    private static bool IsScriptOrData(UrlShape shape) =>
        shape.End is UrlPart.Script or UrlPart.DataType or UrlPart.DataBody;

    /// <summary>Whether the author gave a data: URL a type that cannot run here, and values only fill it.</summary>
    private static bool IsAuthorsPassiveData(ValueContext context, bool isEmbedded, string authorsPart)
    {
        bool hasType = UrlShape.Of(authorsPart).End is UrlPart.DataType or UrlPart.DataBody
            && authorsPart.AsSpan().ContainsAny(';', ',');
        return hasType && context switch
        {
            ValueContext.Link => DataUrls.IsPassive(authorsPart),
            ValueContext.CodeUrl => isEmbedded && DataUrls.IsPassiveWhenEmbedded(authorsPart),
            _ => false,
        };
    }

    private string? ReasonAgainst(StartTag tag, TagAttribute attribute, AttributeKind kind)
    {
        if (ContextOf(kind) is not { } context)
        {
            return null;
        }

        string source = html[attribute.Start..attribute.End];
        string url = AsSeen(source);
        var shape = UrlShape.Of(url);
        bool concernsDefaults = IsScriptOrData(shape) || context is ValueContext.CodeUrl or ValueContext.UrlList;
        bool concernsRules = concernsDefaults || options.OwnRules is not null || site.AuthoredUrls.Count > 0;
        if (!concernsRules || FindValue(source, attribute.Start, url, shape) is not { } valueStart)
        {
            return null;
        }

        var description = site.Description with { Element = tag.Name, Attribute = attribute.Name, Context = context };
        if (ListCheckOf(kind) is { } check)
        {
            return new RuleSubject(description, options, ValueTrust.None).Judge()
                ?? check.ReasonAgainst(WebUtility.HtmlDecode(source));
        }

        if (IsAuthorsPassiveData(context, DataUrls.IsEmbedded(tag.Name, attribute.Name), url[..valueStart]))
        {
            return null;
        }

        if (!IsScriptOrData(shape) && valueStart > shape.PathStart)
        {
            description = description with { Context = ValueContext.UrlPart };
        }

        var subject = new RuleSubject(description, options, ValueTrust.None)
        {
            Url = url,
            LinkUse = tag.IsDownload && attribute.Name == "href" ? UrlUse.Download : UrlUse.Link,
            ChoosesCodeOrigin = context == ValueContext.CodeUrl && valueStart < shape.PathStart,
        };
        return subject.Judge() ?? (shape.HasHost ? AuthoredHosts.ReasonAgainst(url, site.AuthoredUrls) : null);
    }

    /// <param name="source">The attribute's value as the helper wrote it.</param>
    /// <param name="sourceStart">Where that starts in the HTML.</param>
    /// <param name="url">The same as a browser sees it.</param>
    /// <param name="shape">Its shape.</param>
    /// <returns>Where in <paramref name="url"/> a user's text may start, or null if it can have none.</returns>
    private int? FindValue(string source, int sourceStart, string url, UrlShape shape)
    {
        bool isScript = shape.End == UrlPart.Script;
        int? firstPiece = pieces is null ? 0 : pieces.FindFirst(source, sourceStart, skipsScalars: isScript);
        if (firstPiece is null || ScriptThatDoesNothing().IsMatch(url))
        {
            return null;
        }

        int valueStart = AsSeen(source[..firstPiece.Value]).Length;
        foreach (string pattern in site.AuthoredUrls)
        {
            // Digits are harmless in a script, but they could change a host.
            if (url == pattern || (isScript && AuthoredUrl.Matches(pattern, url)))
            {
                return null;
            }

            string start = AuthoredUrl.StartOf(pattern);
            if (url.StartsWith(start, StringComparison.Ordinal))
            {
                valueStart = Math.Max(valueStart, start.Length);
            }
        }

        return valueStart;
    }
}
