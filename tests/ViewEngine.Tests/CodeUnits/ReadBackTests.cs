using Acornima.Ast;
using ViewEngine.Escaping;

namespace ViewEngine.Tests.CodeUnits;

/// <summary>Every code unit, encoded and then read by a parser of the container's language.</summary>
public class ReadBackTests
{
    // Alone, a unit is also the first and the last, where some encoders do more. AngleSharp takes U+FFFF for the end
    // of its input, so the browser cases judge that one.
    private static readonly string[] Texts = [.. Samples.Telling.Append(Samples.Everything).Select(text => text.Replace('\uFFFF', 'x'))];

    // HTML and CSS cannot hold NUL, and only JavaScript has an escape for half a surrogate pair.
    private static readonly Func<string, string> Exactly = text => text;
    private static readonly Func<string, string> InUtf8 = Samples.WellFormed;
    private static readonly Func<string, string> WithoutNul = text => Samples.WellFormed(text).Replace('\0', '\uFFFD');

    private static readonly (string Encoder, string Place, Func<string, string> Read, Func<string, string> Expected)[] Places =
    [
        ("TextInHtml", "p", text => Readers.Element("p", text), WithoutNul),
        ("TextInHtmlPre", "pre", text => Readers.Element("pre", text), WithoutNul),
        ("TextInHtmlTextArea", "textarea", text => Readers.Element("textarea", text), WithoutNul),
        ("TextInHtmlTextElement", "title", text => Readers.Element("title", text), WithoutNul),
        ("TextInHtmlAttribute", "double quotes", text => Readers.Attribute("\"", text), WithoutNul),
        ("TextInHtmlAttribute", "single quotes", text => Readers.Attribute("'", text), WithoutNul),
        ("TextInUnquotedHtmlAttribute", "no quotes", text => Readers.Attribute("", text), WithoutNul),
        ("TextInHtmlDataBlock", "script", Readers.DataBlock, WithoutNul),
        ("TextInHtmlComment", "comment", Readers.Comment, WithoutNul),
        ("TextInCharacterData", "svg", Readers.CharacterData, WithoutNul),
        ("ValueInJavaScript", "script", text => Readers.ScriptString("", text), Exactly),
        ("ValueInJson", "script", text => Readers.ScriptString("", text), Exactly),
        ("TextInJavaScript", "double quotes", text => Readers.ScriptString("\"", text), Exactly),
        ("TextInJavaScript", "single quotes", text => Readers.ScriptString("'", text), Exactly),
        ("TextInSingleQuotedJavaScript", "single quotes", text => Readers.ScriptString("'", text), Exactly),
        ("TextInJavaScriptTemplate", "backticks", text => Readers.ScriptString("`", text), Exactly),
        ("TextInJavaScriptTemplate", "after a dollar", text => Readers.ScriptString("`", "$" + text)[1..], Exactly),
        ("TextInJavaScriptRegex", "pattern", Readers.Pattern, Exactly),
        ("TextInJavaScriptComment", "comment", Readers.ScriptComment, Exactly),
        ("TextInCss", "double quotes", text => Readers.StyleString("\"", text, "\""), WithoutNul),
        ("TextInCss", "single quotes", text => Readers.StyleString("'", text, "'"), WithoutNul),
        ("TextInSingleQuotedCss", "single quotes", text => Readers.StyleString("'", text, "'"), WithoutNul),
        ("TextInCssUrl", "url()", Readers.StyleUrl, WithoutNul),
        ("TextInUrl", "query", Uri.UnescapeDataString, InUtf8),
        ("AddressInUrl", "mailto", Uri.UnescapeDataString, InUtf8),
        ("Base64InUrl", "data", Uri.UnescapeDataString, InUtf8),
        ("JavaScriptInUrl", "javascript", Uri.UnescapeDataString, InUtf8),
    ];

    public static IEnumerable<object[]> PlaceNames => Places.Select(place => new object[] { place.Encoder, place.Place });

    [Theory]
    [MemberData(nameof(PlaceNames))]
    public void Every_code_unit_reads_back(string encoder, string place)
    {
        var (_, _, read, expected) = Places.Single(each => each.Encoder == encoder && each.Place == place);

        foreach (string text in Texts)
        {
            Assert.Equal(expected(text), read(EncoderTable.Find(encoder).Encode(text)));
        }
    }

    [Fact]
    public void Every_code_unit_reads_back_from_a_data_block_and_none_is_script_syntax()
    {
        var chain = EncoderChain.For("TextInHtmlDataBlock InertHtmlInScriptElement");

        foreach (string text in Texts)
        {
            string encoded = chain.Last.Encode(chain.First.Encode(text));

            Assert.Equal(WithoutNul(text), Readers.DataBlock(encoded));
            Assert.Equal(encoded, chain.Table.Escape(text));
            Assert.Empty(encoded.Intersect("()[]{}=`'\"\\*<>\r\n\u2028\u2029"));
        }
    }

    [Theory]
    [InlineData("TextInJavaScript", "\"")]
    [InlineData("ValueInJson", "")]
    public void Script_strings_are_json_too(string encoder, string quote)
    {
        string text = Samples.WellFormed(Samples.Everything);

        Assert.Equal(text, System.Text.Json.JsonSerializer.Deserialize<string>(quote + EncoderTable.Find(encoder).Encode(text) + quote));
    }

    [Theory]
    [InlineData("NameInCss", "")]
    [InlineData("NamePartInCss", "a")]
    public void A_style_name_selects_the_element_of_that_name(string encoder, string before) =>
        Assert.All(Texts, text =>
            Assert.True(Readers.SelectsById(before + EncoderTable.Find(encoder).Encode(text), before + WithoutNul(text)), Samples.Show(text[..1])));

    [Fact]
    public void Nothing_ends_a_style_comment() => Assert.All(Texts, text =>
        Assert.Single(Readers.Sheet($"/* *{StyleEncoders.Comment.Encode(text)}/ a {{ top: 0 }} */ p {{ top: 0 }}"), rule => rule.CssText.StartsWith('p')));

    [Fact]
    public void Html_changes_only_what_it_must() => Assert.Equal(
        "\0\r\"&'<>",
        string.Concat(Samples.All.Where(unit => !char.IsSurrogate(unit) && Encoders.TextInHtml.Encode($"{unit}") != $"{unit}")));

    [Fact]
    public void A_query_component_is_what_the_framework_makes_of_it() =>
        Assert.Equal(Uri.EscapeDataString(Samples.WellFormed(Samples.Everything)), Encoders.TextInUrl.Encode(Samples.Everything));

    [Theory]
    [InlineData("EncodedTextInUrl", "&#=?/\\\"'<> \t\r\n")]
    [InlineData("AddressInUrl", "?#&/\\: \t\r\n")]
    [InlineData("Base64InUrl", "?#,; \t\r\n")]
    [InlineData("UrlInSourceSet", " \t\r\n\f")]
    [InlineData("UrlInSpaceSeparatedList", " \t\r\n\f")]
    [InlineData("UrlInSemicolonSeparatedList", ";")]
    [InlineData("UrlInRefresh", "\"'")]
    public void A_part_of_a_url_has_no_delimiter_of_that_part(string encoder, string delimiters)
    {
        string text = Samples.Everything.Replace("%", "", StringComparison.Ordinal);
        string encoded = EncoderTable.Find(encoder).Encode(text);

        Assert.DoesNotContain(encoded, delimiters.Contains);
        Assert.Equal(Samples.WellFormed(text), Uri.UnescapeDataString(encoded));
    }

    [Theory]
    [InlineData("NameInJavaScript", "")]
    [InlineData("NamePartInJavaScript", "a")]
    public void Whatever_passes_as_a_script_name_is_one(string encoder, string before)
    {
        var names = Samples.All.Select(unit => before + EncoderTable.Find(encoder).Encode($"{unit}")).ToList();

        var parsed = Assert.IsType<SequenceExpression>(Readers.Script(string.Join(',', names)));

        Assert.Equal(names, parsed.Expressions.Select(name => Assert.IsType<Identifier>(name).Name));
    }

    [Theory]
    [InlineData("DigitsInJavaScript", "1", "0123456789", false)]
    [InlineData("DigitsInEscape", "1", "0123456789ABCDEFabcdef", false)]
    [InlineData("NumberInUrlList", "1", ".0123456789hwx", false)]
    [InlineData("PropertyInCss", "a", "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz", true)]
    [InlineData("ValueInCss", "a", "\t\n\f\r !#%*+,-./0123456789?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz", true)]
    [InlineData("QueryInCss", "1", "\t\n\f\r !#%*+,-./0123456789:<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz", true)]
    [InlineData("SelectorInCss", "a", "\t\n\r #-.0123456789:>ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz", true)]
    [InlineData("SelectorListInCss", "a", "\t\n\r #*+,-.0123456789:>ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~", true)]
    [InlineData("AttributeNamesInHtmlTag", "q", "\t\n\f\r -0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz", false)]
    [InlineData("NameInHtmlTag", "q-", "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", false)]
    public void A_place_without_escapes_takes_only_these_characters(string name, string around, string ascii, bool beyondAscii)
    {
        var encoder = EncoderTable.Find(name);

        var passing = Samples.All.Where(unit => encoder.Encode(around + unit + around) == around + unit + around);

        Assert.Equal(ascii + (beyondAscii ? string.Concat(Samples.All.Skip(128)) : ""), string.Concat(passing));
    }

    [Theory]
    [InlineData("LinkUrl")]
    [InlineData("MediaUrl")]
    [InlineData("CodeUrl")]
    public void No_character_that_a_browser_drops_hides_a_script_scheme(string name)
    {
        var encoder = EncoderTable.Find(name);

        // WHATWG URL, "basic URL parser": controls and spaces are stripped from the start, tabs and line ends everywhere.
        Assert.All(Samples.All.Take(0x21), unit => Assert.Equal(UrlEncoder.Blocked, encoder.Encode($"{unit}javascript:x")));
        Assert.All("\t\n\r", unit => Assert.Equal(UrlEncoder.Blocked, encoder.Encode($"java{unit}script{unit}:x")));
    }

    [Theory]
    [MemberData(nameof(Samples.EncoderNames), MemberType = typeof(Samples))]
    public void Compiled_templates_find_each_encoder_by_its_name(string name) => Assert.Equal(name, EncoderTable.Find(name).Name);
}
