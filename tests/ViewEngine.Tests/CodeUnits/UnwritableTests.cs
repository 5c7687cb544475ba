using System.Text;
using System.Xml;
using ViewEngine.Escaping;

namespace ViewEngine.Tests.CodeUnits;

/// <summary>
/// XML, shell, SQL and Markdown cannot express every character, and refuse a text at the first such one. So each code unit
/// is tried alone, and then all that were accepted together. ViewEngine.Media.Tests has real parsers read those back.
/// </summary>
public class UnwritableTests
{
    private static readonly Dictionary<string, Func<char, bool>> Accepted = Table(
        (XmlConvert.IsXmlChar, "TextInXml TextInXhtml CodeInXml TextInXmlAttribute TextInXmlCharacterData TextInXmlComment"),
        (XmlConvert.IsNCNameChar, "NameInXml NamePartInXml"),
        (IsNotNul, "WordInShell TextInSingleQuotedShell TextInDoubleQuotedShell TextInShellComment"),
        (IsNotNul, "ValueInPostgreSql TextInPostgreSql TextInPostgreSqlEscapeString NameInPostgreSql"),
        (IsNotNul, "TextInPostgreSqlLineComment TextInPostgreSqlComment TextInMySqlLineComment TextInMySqlComment"),
        (IsNotNul, "TextInMarkdown TextInMarkdownTitle TextInMarkdownAddress UrlInMarkdown HtmlInMarkdown TextInMarkdownCode:block:```:"),
        (unit => IsNotNul(unit) && unit is not ('\r' or '\n'), "TextInMarkdownCode:whole:1:row TextInMarkdownCode:span:2:text"),
        (unit => IsNotNul(unit) && unit != '\r', "NameInMySql"),
        (unit => !char.IsSurrogate(unit), "PlainText ValueInMySql TextInMySql TextInDoubleQuotedMySql"),
        (unit => char.IsAsciiLetterOrDigit(unit) || unit == '_', "NamePartInPostgreSql NamePartInMySql"),
        (unit => char.IsAsciiLetterOrDigit(unit) || "_+#-.".Contains(unit), "NameInMarkdownFence"));

    public static TheoryData<string> Names => [.. Accepted.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Exactly_what_the_language_cannot_express_is_refused(string name)
    {
        var encoder = EncoderTable.Find(name);

        var misjudged = Samples.All.Where(unit => Accepts(encoder, $"a{unit}a") != Accepted[name](unit));

        Assert.Equal("", Samples.Show(string.Concat(misjudged.Take(20))));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Both_paths_agree_on_all_the_rest(string name)
    {
        using var probe = new SiteProbe(name);
        string text = $"a{string.Concat(Samples.All.Where(Accepted[name]))}a";

        probe.Check(text, Encoding.UTF8.GetBytes(probe.Expected(text)));
    }

    [Fact]
    public void Every_encoder_that_refuses_a_character_is_listed() =>
        Assert.Empty(Samples.Encoders.Where(encoder => !Accepts(encoder, Samples.Everything)).Select(encoder => encoder.Name).Except(Accepted.Keys));

    // Half a surrogate pair is no character, in any of these languages.
    private static bool IsNotNul(char unit) => unit != '\0' && !char.IsSurrogate(unit);

    private static bool Accepts(ContentEncoder encoder, string text)
    {
        try
        {
            encoder.Encode(text);
            return true;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private static Dictionary<string, Func<char, bool>> Table(params (Func<char, bool> Accepts, string Names)[] rows) =>
        rows.SelectMany(row => row.Names.Split(' ').Select(name => (name, row.Accepts))).ToDictionary();
}
