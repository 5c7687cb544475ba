using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>The encoders for single parts of a URL, and for URLs in lists.</summary>
internal static class UrlEncoders
{
    public static readonly EscapeTable Components = Keeping("");

    /// <summary>For text that is percent-encoded already. All that an encoder would never leave is still encoded.</summary>
    public static readonly EscapeTable EncodedComponents = Keeping("%+!*()");

    public static readonly EscapeTable Addresses = Keeping("@+,()!$*=");
    public static readonly EscapeTable Base64Text = Keeping("+/=");

    private static readonly EscapeTable Paths = Keeping("/");

    public static readonly ContentEncoder Component = Part("TextInUrl", Components);
    public static readonly ContentEncoder EncodedComponent = Part("EncodedTextInUrl", EncodedComponents);
    public static readonly ContentEncoder Address = Part("AddressInUrl", Addresses);
    public static readonly ContentEncoder Base64 = Part("Base64InUrl", Base64Text);

    /// <summary>A browser percent-decodes a <c>javascript:</c> URL before it runs it.</summary>
    public static readonly ContentEncoder Script = Part("JavaScriptInUrl", Components);

    public static readonly ContentEncoder InSpaceSeparatedList = InList("UrlInSpaceSeparatedList", " \t\n\f\r");
    public static readonly ContentEncoder InSemicolonSeparatedList = InList("UrlInSemicolonSeparatedList", ";");

    /// <summary>A refresh takes a leading quote, or a second <c>url=</c>, as its own syntax.</summary>
    public static readonly ContentEncoder InRefresh = InList("UrlInRefresh", "\"'");

    public static readonly ContentEncoder InSourceSet = new SourceSetEncoder();

    public static readonly ContentEncoder Number = new CheckedEncoder(
        "NumberInUrlList", ContentLanguage.Url, Place.Url, value => value.ContainsAnyExcept("0123456789.wxh") ? "only a number can stand here" : null, "1");

    /// <summary>Keeps '/' and valid escapes, and encodes the rest.</summary>
    public static void EncodePath(ReadOnlySpan<char> path, IBufferWriter<char> output)
    {
        while (path.IndexOf('%') is >= 0 and var percent)
        {
            Paths.Escape(path[..percent], output);
            path = path[(percent + 1)..];
            output.Write(path is [var high, var low, ..] && char.IsAsciiHexDigit(high) && char.IsAsciiHexDigit(low) ? "%" : "%25");
        }

        Paths.Escape(path, output);
    }

    private static string PercentEscape(char character) => $"%{(int)character:X2}";

    private static EscapeTable Keeping(string kept) => new(
        character => char.IsAsciiLetterOrDigit(character) || ("-._~" + kept).Contains(character, StringComparison.Ordinal) ? null : PercentEscape(character),
        NonAscii.PercentEncoded);

    private static EscapeTable Encoding(string separators) =>
        new(character => separators.Contains(character, StringComparison.Ordinal) ? PercentEscape(character) : null);

    private static TableEncoder Part(string name, EscapeTable table) => new(name, ContentLanguage.Url, table, place: Place.Url);

    private static TableEncoder InList(string name, string separators) => Part(name, Encoding(separators));

    /// <summary>A comma separates candidates only at a URL's edge; data URLs need theirs.</summary>
    private sealed class SourceSetEncoder() : TableEncoder("UrlInSourceSet", ContentLanguage.Url, Encoding(" \t\n\f\r"))
    {
        internal override EscapeTable? Table => null;

        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
        {
            bool leading = text is [',', ..], trailing = text is [_, .., ','];
            output.Write(leading ? "%2C" : "");
            base.Encode(text[(leading ? 1 : 0)..^(trailing ? 1 : 0)], output);
            output.Write(trailing ? "%2C" : "");
        }
    }
}
