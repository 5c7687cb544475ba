using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The encoders for single parts of a URL, and for URLs in lists.</summary>
internal static class UrlEncoders
{
    private const string Spaces = " \t\n\f\r";

    public static readonly EscapeTable Components = EncodingAllBut("");

    /// <summary>For text that is percent-encoded already. What no encoder would leave is still encoded.</summary>
    public static readonly EscapeTable EncodedComponents = EncodingAllBut("%+!*()");

    public static readonly EscapeTable Addresses = EncodingAllBut("@+,()!$*=");
    public static readonly EscapeTable Base64Text = EncodingAllBut("+/=");

    /// <summary>
    /// For a fragment that scripts compare with an id or a route. A '~' is encoded, since a browser cuts a fragment off
    /// at <c>:~:</c>.
    /// </summary>
    public static readonly EscapeTable Fragments = new(character =>
        char.IsAsciiLetterOrDigit(character) || "-._/:@$".Contains(character) ? null : PercentEscape(character));

    private static readonly EscapeTable Paths = EncodingAllBut("/");

    public static readonly ContentEncoder Component = Part(EncoderId.TextInUrl, Components);
    public static readonly ContentEncoder EncodedComponent = Part(EncoderId.EncodedTextInUrl, EncodedComponents);
    public static readonly ContentEncoder Fragment = Part(EncoderId.TextInUrlFragment, Fragments);
    public static readonly ContentEncoder Address = Part(EncoderId.AddressInUrl, Addresses);
    public static readonly ContentEncoder Base64 = Part(EncoderId.Base64InUrl, Base64Text);

    /// <summary>A browser percent-decodes a <c>javascript:</c> URL before it runs it.</summary>
    public static readonly ContentEncoder Script =
        new TableEncoder(EncoderId.JavaScriptInUrl, ContentLanguage.Url, Place.UrlPart, Components)
        {
            ReadSource = ScriptUrlSource.Read,
        };

    public static readonly ContentEncoder InSpaceSeparatedList =
        Part(EncoderId.UrlInSpaceSeparatedList, EncodingOnly(Spaces));

    public static readonly ContentEncoder InSemicolonSeparatedList =
        Part(EncoderId.UrlInSemicolonSeparatedList, EncodingOnly(";"));

    /// <summary>A refresh takes a leading quote as its own syntax.</summary>
    public static readonly ContentEncoder InRefresh = Part(EncoderId.UrlInRefresh, EncodingOnly("\"'"));

    public static readonly ContentEncoder InSourceSet = new SourceSetEncoder();

    /// <summary>For the <c>2x</c> of a <c>srcset</c>, or the seconds of a refresh.</summary>
    public static readonly ContentEncoder Number = new CheckedEncoder(
        EncoderId.NumberInUrlList,
        ContentLanguage.Url,
        Place.UrlNumber,
        value => value.ContainsAnyExcept("0123456789.wxh")
            ? UrlUse.Link.WithRemedy("only a number can stand here")
            : null,
        replacement: "1");

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.LinkUrl => UrlEncoder.Link,
        EncoderId.MediaUrl => UrlEncoder.Media,
        EncoderId.CodeUrl => UrlEncoder.Code,
        EncoderId.DownloadUrl => UrlEncoder.Download,
        EncoderId.PossibleDownloadUrl => UrlEncoder.PossibleDownload,
        EncoderId.TextInUrl => Component,
        EncoderId.TextInUrlFragment => Fragment,
        EncoderId.EncodedTextInUrl => EncodedComponent,
        EncoderId.AddressInUrl => Address,
        EncoderId.Base64InUrl => Base64,
        EncoderId.JavaScriptInUrl => Script,
        EncoderId.UrlInSourceSet => InSourceSet,
        EncoderId.UrlInSpaceSeparatedList => InSpaceSeparatedList,
        EncoderId.UrlInSemicolonSeparatedList => InSemicolonSeparatedList,
        EncoderId.UrlInRefresh => InRefresh,
        EncoderId.NumberInUrlList => Number,
        EncoderId.SourceSet => UrlListEncoders.SourceSet,
        EncoderId.SpaceSeparatedUrls => UrlListEncoders.SpaceSeparated,
        EncoderId.SemicolonSeparatedUrls => UrlListEncoders.SemicolonSeparated,
        EncoderId.Refresh => UrlListEncoders.Refresh,
        _ => null,
    };

    /// <summary>Keeps '/' and valid escapes: <c>a/C# 50%/b%20</c> becomes <c>a/C%23%2050%25/b%20</c>.</summary>
    public static void EncodePath(ReadOnlySpan<char> path, IBufferWriter<char> output)
    {
        for (int percent = path.IndexOf('%'); percent >= 0; percent = path.IndexOf('%'))
        {
            Paths.Escape(path[..percent], output);
            path = path[(percent + 1)..];
            bool isEscape = path.Length >= 2 && char.IsAsciiHexDigit(path[0]) && char.IsAsciiHexDigit(path[1]);
            output.Write(isEscape ? "%" : "%25");
        }

        Paths.Escape(path, output);
    }

    private static string PercentEscape(char character) => $"%{(int)character:X2}";

    private static bool IsUnreserved(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '-' or '.' or '_' or '~';

    private static EscapeTable EncodingAllBut(string kept) => new(
        character => IsUnreserved(character) || kept.Contains(character) ? null : PercentEscape(character),
        NonAscii.PercentEncoded);

    private static EscapeTable EncodingOnly(string separators) =>
        new(character => separators.Contains(character) ? PercentEscape(character) : null);

    private static TableEncoder Part(EncoderId id, EscapeTable table) =>
        new(id, ContentLanguage.Url, Place.UrlPart, table);

    /// <summary>
    /// A comma separates candidates only at a URL's edge. Those inside stay, since data URLs need theirs.
    /// </summary>
    private sealed class SourceSetEncoder()
        : TableEncoder(EncoderId.UrlInSourceSet, ContentLanguage.Url, Place.CodeString, EncodingOnly(Spaces))
    {
        private const string Comma = "%2C";

        internal override EscapeTable? Table => null;

        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
        {
            if (text.StartsWith(','))
            {
                output.Write(Comma.AsSpan());
                text = text[1..];
            }

            if (text.EndsWith(','))
            {
                base.Encode(text[..^1], output);
                output.Write(Comma.AsSpan());
            }
            else
            {
                base.Encode(text, output);
            }
        }
    }
}
