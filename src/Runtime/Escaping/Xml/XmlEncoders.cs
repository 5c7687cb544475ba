using System.Buffers;
using System.Xml;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is XML 1.0.</summary>
internal static class XmlEncoders
{
    private const string Reopen = "]]><![CDATA[";

    private static readonly SourceGuard InText = StrictEncoder.Escaping(EscapeInText);
    private static readonly SourceGuard InAttribute = StrictEncoder.Escaping(EscapeInAttribute);

    public static readonly StrictEncoder Text = new("TextInXml", ContentLanguage.Xml, "XML", Holds, InText) { Serves = Place.Source };

    /// <summary>For the text of XHTML and SVG, which people read.</summary>
    public static readonly StrictEncoder PageText = new("TextInXhtml", ContentLanguage.Xml, "XML", Holds, InText) { Serves = Place.Markup, IsForPeople = true };

    /// <summary>For the text of a script or style element.</summary>
    public static readonly StrictEncoder Code = new("CodeInXml", ContentLanguage.Xml, "XML", Holds, InText) { Serves = Place.MarkupText };

    public static readonly StrictEncoder Attribute = new("TextInXmlAttribute", ContentLanguage.Xml, "XML", Holds, InAttribute)
    {
        Serves = Place.MarkupText,
        ForSource = StrictEncoder.Escaping(character => character == '&' ? null : EscapeInAttribute(character)),
    };

    public static readonly StrictEncoder CharacterData = new("TextInXmlCharacterData", ContentLanguage.Xml, "XML", Holds, InCharacterData);

    public static readonly StrictEncoder Comment = new("TextInXmlComment", ContentLanguage.Xml, "XML", Holds, InComment);

    public static readonly StrictEncoder NamePart = new("NamePartInXml", ContentLanguage.Xml, "an XML name", IsInName, StrictEncoder.AsItIs) { Serves = Place.Tag };

    public static readonly StrictEncoder Name = new("NameInXml", ContentLanguage.Xml, "an XML name", IsInName, StartName) { Serves = Place.Tag };

    /// <summary>XML 1.0, production 2. Not even a reference can stand for the others.</summary>
    public static bool Holds(int code) => code is '\t' or '\n' or '\r' or (>= ' ' and not (0xFFFE or 0xFFFF));

    // No colon: a value must not choose a namespace.
    private static bool IsInName(int code) => code <= char.MaxValue && XmlConvert.IsNCNameChar((char)code);

    private static string? EscapeInText(char character) => character switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '\r' => "&#13;",
        _ => null,
    };

    // A parser turns literal white space in an attribute into spaces.
    private static string? EscapeInAttribute(char character) => character switch
    {
        '"' => "&quot;",
        '\'' or '\t' or '\n' => $"&#{(int)character};",
        _ => EscapeInText(character),
    };

    private static void StartName(ReadOnlySpan<char> text, IBufferWriter<char> output) => output.Write(text switch
    {
        [] => throw new UnwritableException("An XML name cannot be empty."),
        [var first, ..] when !XmlConvert.IsStartNCNameChar(first) => throw UnwritableException.For(first, "the first place of an XML name"),
        _ => text,
    });

    // The section is split wherever "]]>" could form, also with the text on either side.
    private static void InCharacterData(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        for (int index = 0; index < text.Length; index++)
        {
            output.Write(text[index] == '>' && text[..index] is [.., ']', ']'] ? Reopen : "");
            output.Write(text[index] == '\r' ? "]]>&#13;<![CDATA[" : text.Slice(index, 1));
        }

        output.Write(text is [.., ']'] ? Reopen : "");
    }

    // A comment has no escapes and cannot hold "--". The reference at least shows what stood there.
    private static void InComment(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        for (int index = 0; index < text.Length; index++)
        {
            output.Write(text[index..] is ['-'] or ['-', '-', ..] ? "&#45;" : text.Slice(index, 1));
        }
    }
}
