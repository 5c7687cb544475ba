using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>The part of <see cref="EncoderTable"/> for the kinds besides HTML.</summary>
internal static class KindEncoders
{
    public static readonly ContentEncoder PlainText = new StrictEncoder("PlainText", ContentLanguage.Text, "text", _ => true, StrictEncoder.AsItIs) { IsForPeople = true };

    private static readonly ContentEncoder ScriptFile = new FileEncoder("InJavaScriptFile", ContentLanguage.JavaScript);
    private static readonly ContentEncoder JsonFile = new FileEncoder("InJsonFile", ContentLanguage.Json);
    private static readonly ContentEncoder StyleFile = new FileEncoder("InCssFile", ContentLanguage.Css);

    public static ContentEncoder? Find(string name) => name switch
    {
        "PlainText" => PlainText,
        "InJavaScriptFile" => ScriptFile,
        "InJsonFile" => JsonFile,
        "InCssFile" => StyleFile,

        "TextInXml" => XmlEncoders.Text,
        "TextInXhtml" => XmlEncoders.PageText,
        "CodeInXml" => XmlEncoders.Code,
        "TextInXmlAttribute" => XmlEncoders.Attribute,
        "TextInXmlCharacterData" => XmlEncoders.CharacterData,
        "TextInXmlComment" => XmlEncoders.Comment,
        "NameInXml" => XmlEncoders.Name,
        "NamePartInXml" => XmlEncoders.NamePart,

        "WordInShell" => ShellEncoders.Word,
        "TextInSingleQuotedShell" => ShellEncoders.SingleQuoted,
        "TextInDoubleQuotedShell" => ShellEncoders.DoubleQuoted,
        "TextInShellComment" => ShellEncoders.Comment,

        "ValueInPostgreSql" => PostgreSqlEncoders.Value,
        "TextInPostgreSql" => PostgreSqlEncoders.String,
        "TextInPostgreSqlEscapeString" => PostgreSqlEncoders.EscapeString,
        "NameInPostgreSql" => PostgreSqlEncoders.QuotedName,
        "NamePartInPostgreSql" => PostgreSqlEncoders.NamePart,
        "TextInPostgreSqlLineComment" => PostgreSqlEncoders.LineComment,
        "TextInPostgreSqlComment" => PostgreSqlEncoders.Comment,

        "ValueInMySql" => MySqlEncoders.Value,
        "TextInMySql" => MySqlEncoders.String,
        "TextInDoubleQuotedMySql" => MySqlEncoders.DoubleQuoted,
        "NameInMySql" => MySqlEncoders.QuotedName,
        "NamePartInMySql" => MySqlEncoders.NamePart,
        "TextInMySqlLineComment" => MySqlEncoders.LineComment,
        "TextInMySqlComment" => MySqlEncoders.Comment,

        "TextInMarkdown" => MarkdownEncoders.Prose,
        "TextInMarkdownTitle" => MarkdownEncoders.Title,
        "TextInMarkdownAddress" => MarkdownEncoders.Address,
        "NameInMarkdownFence" => MarkdownEncoders.Language,
        "UrlInMarkdown" => MarkdownEncoders.Url,
        "HtmlInMarkdown" => MarkdownEncoders.Html,
        _ => MarkdownCodeEncoders.Find(name),
    };

    /// <summary>Ends a chain in the file's language, so that a value in a fragment of it is not taken for bare encoded text.</summary>
    private sealed class FileEncoder(string name, ContentLanguage language) : ContentEncoder(name, language, language)
    {
        internal override EscapeTable Table => EscapeTable.Identity;

        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => output.Write(text);
    }
}
