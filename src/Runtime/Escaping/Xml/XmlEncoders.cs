using System.Buffers;
using System.Xml;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is XML 1.0.</summary>
internal static class XmlEncoders
{
    private const string NewSection = "]]><![CDATA[";

    private static readonly Alphabet Characters = new("XML", IsCharacter);

    // No colon: a value must not choose a namespace.
    private static readonly Alphabet NameCharacters =
        new("an XML name", code => code <= char.MaxValue && XmlConvert.IsNCNameChar((char)code));

    private static readonly TextTransform InText = TextTransforms.Escaping(EscapeInText);

    public static readonly ContentEncoder Text = Create(EncoderId.TextInXml, Place.Source, InText);

    /// <summary>For the text of XHTML and SVG, which people read.</summary>
    public static readonly ContentEncoder PageText = Create(EncoderId.TextInXhtml, Place.ElementText, InText);

    /// <summary>For the text of a script or style element, whose entities are decoded as an attribute's are.</summary>
    public static readonly ContentEncoder Code = Create(EncoderId.CodeInXml, Place.XmlAttribute, InText);

    public static readonly ContentEncoder Attribute = new StrictEncoder(
        EncoderId.TextInXmlAttribute,
        ContentLanguage.Xml,
        Place.XmlAttribute,
        Characters,
        TextTransforms.Escaping(EscapeInAttribute))
    {
        SourceGuard = TextTransforms.Escaping(character => character == '&' ? null : EscapeInAttribute(character)),
        ReadSource = EntitySource.Read,
    };

    public static readonly ContentEncoder CharacterData =
        Create(EncoderId.TextInXmlCharacterData, Place.SourceString, InCharacterData);

    public static readonly ContentEncoder Comment = Create(EncoderId.TextInXmlComment, Place.SourceString, InComment);

    public static readonly ContentEncoder Name = CreateName(EncoderId.NameInXml, AtStartOfName);

    public static readonly ContentEncoder NamePart = CreateName(EncoderId.NamePartInXml, TextTransforms.Unchanged);

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.TextInXml => Text,
        EncoderId.TextInXhtml => PageText,
        EncoderId.CodeInXml => Code,
        EncoderId.TextInXmlAttribute => Attribute,
        EncoderId.TextInXmlCharacterData => CharacterData,
        EncoderId.TextInXmlComment => Comment,
        EncoderId.NameInXml => Name,
        EncoderId.NamePartInXml => NamePart,
        _ => null,
    };

    /// <summary>XML 1.0, production 2. Not even a reference can stand for the others.</summary>
    public static bool IsCharacter(int code) => code is '\t' or '\n' or '\r' or (>= ' ' and not (0xFFFE or 0xFFFF));

    private static StrictEncoder Create(EncoderId id, Place place, TextTransform encode) =>
        new(id, ContentLanguage.Xml, place, Characters, encode);

    private static StrictEncoder CreateName(EncoderId id, TextTransform encode) =>
        new(id, ContentLanguage.Xml, Place.SourceName, NameCharacters, encode);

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

    private static void AtStartOfName(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        if (text.IsEmpty)
        {
            throw new UnwritableException("An XML name cannot be empty.");
        }

        if (!XmlConvert.IsStartNCNameChar(text[0]))
        {
            throw UnwritableException.For(text[0], "the first place of an XML name");
        }

        output.Write(text);
    }

    // The section is split wherever "]]>" could form, also with the text after the value.
    private static void InCharacterData(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        for (int index = 0; index < text.Length; index++)
        {
            if (text[..(index + 1)].EndsWith("]]>"))
            {
                output.Write(NewSection.AsSpan());
            }

            output.Write(text[index] == '\r' ? "]]>&#13;<![CDATA[" : text.Slice(index, 1));
        }

        if (text.EndsWith(']'))
        {
            output.Write(NewSection.AsSpan());
        }
    }

    // A comment has no escapes and cannot contain "--". The reference at least shows what stood there.
    private static void InComment(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        for (int index = 0; index < text.Length; index++)
        {
            output.Write(text[index..] is ['-'] or ['-', '-', ..] ? "&#45;" : text.Slice(index, 1));
        }
    }
}
