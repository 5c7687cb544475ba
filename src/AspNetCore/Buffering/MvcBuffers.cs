using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Html;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>
/// The types in which MVC buffers a view's output. They are internal, and so known by name. A buffer is a list of
/// pages, and a page is an array of entries, each a string or an <see cref="IHtmlContent"/>.
/// </summary>
internal static class MvcBuffers
{
    private const int KnownVersion = 10;
    private const string Namespace = "Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers";
    private const string Assembly = "Microsoft.AspNetCore.Mvc.ViewFeatures";
    private const string ContentName = $"{Namespace}.ViewBuffer, {Assembly}";
    private const string WriterName = $"{Namespace}.ViewBufferTextWriter, {Assembly}";
    private const string PageName = $"{Namespace}.ViewBufferPage, {Assembly}";
    private const string RelayName = $"{Namespace}.PagedBufferedTextWriter, {Assembly}";
    private const string ResolvedUrlName = "Microsoft.AspNetCore.Mvc.Razor.TagHelpers.UrlResolutionTagHelper"
        + "+EncodeFirstSegmentContent, Microsoft.AspNetCore.Mvc.Razor";

    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    /// <summary>What a partial, a view component or a page's body is.</summary>
    public static readonly Type? Content = Type.GetType(ContentName);

    /// <summary>The writer that adds content to such a buffer without rendering it.</summary>
    public static readonly Type? Writer = Type.GetType(WriterName);

    /// <summary>The content that MVC makes of <c>src="~/a.png"</c>.</summary>
    private static readonly Type? ResolvedUrl = Type.GetType(ResolvedUrlName);

    /// <summary>The writer through which a finished page goes to the response's writer, or to the caller's.</summary>
    private static readonly Type? Relay = Type.GetType(RelayName);

    /// <summary>
    /// Whether MVC is the version that chunks and shortcuts were checked against, and has the members that are used
    /// below. If not, views write strings and leave tag helpers to MVC.
    /// </summary>
    public static readonly bool CanBeRead =
        Type.GetType(PageName) is { } page
        && page.Assembly.GetName().Version?.Major == KnownVersion
        && page.GetProperty("Count")?.PropertyType == typeof(int)
        && Type.GetType(ContentName)?.GetMethod("GetCurrentPage", Private, [])?.ReturnType == page
        && Type.GetType(WriterName)?.GetProperty("Buffer")?.PropertyType == Content
        && Type.GetType(RelayName)?.GetField("_inner", Private)?.FieldType == typeof(TextWriter)
        && Type.GetType(ResolvedUrlName)?.GetField("_firstSegment", Private)?.FieldType == typeof(string);

    /// <returns>The URL, not yet encoded, if the content is what MVC made of one that starts with <c>~/</c>.</returns>
    public static string? UrlIn(IHtmlContent content) => content.GetType() == ResolvedUrl ? WholeUrl(content) : null;

    /// <summary>The writer that gets what is written to <paramref name="writer"/> in the end.</summary>
    public static TextWriter DestinationOf(TextWriter writer) => writer.GetType() == Relay ? InnerOf(writer) : writer;

    /// <summary>The buffer of a <see cref="Writer"/>. It is an <see cref="IHtmlContentBuilder"/>.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Buffer")]
    [return: UnsafeAccessorType(ContentName)]
    public static extern object BufferOf([UnsafeAccessorType(WriterName)] object writer);

    /// <summary>The page that the next entry of a buffer will go to.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "GetCurrentPage")]
    [return: UnsafeAccessorType(PageName)]
    public static extern object PageToFill([UnsafeAccessorType(ContentName)] object buffer);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Count")]
    public static extern int CountEntries([UnsafeAccessorType(PageName)] object page);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_inner")]
    private static extern ref TextWriter InnerOf([UnsafeAccessorType(RelayName)] object relay);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_firstSegment")]
    private static extern ref string WholeUrl([UnsafeAccessorType(ResolvedUrlName)] object content);
}
