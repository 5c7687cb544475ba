using System.Buffers;
using System.Text.RegularExpressions;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// The encoders for a script element that a library such as Kendo or Handlebars turns into HTML. They keep a value from
/// opening or closing that library's code.
/// </summary>
internal static partial class ClientTemplateEncoders
{
    private static readonly EscapeTable ScriptStrings = ScriptEncoders.StringsAndAlso("#${}%");

    private static readonly ContentEncoder Markup = new RespellingEncoder(EncoderId.HtmlInClientTemplate, InMarkup)
    {
        ForSource = (source, output) => output.Write(WithNamedApostrophes(source)),
        NeedsEntities = true,
    };

    private static readonly ContentEncoder KendoMarkup = new RespellingEncoder(EncoderId.HtmlInKendoTemplate, InKendo)
    {
        // MVC's helpers write "&#xE4;" for a letter beyond ASCII.
        ForSource = (source, output) => output.Write(NumericEntity().Replace(WithNamedApostrophes(source), @"&\#")),
        NeedsEntities = true,
    };

    private static readonly ContentEncoder AfterDelimiter =
        new RespellingEncoder(EncoderId.HtmlAfterClientDelimiter, AtStart) { NeedsEntities = true };

    private static readonly ContentEncoder KendoCode =
        new RespellingEncoder(EncoderId.CodeInKendoTemplate, InKendoCode);

    private static readonly ContentEncoder Script =
        new RespellingEncoder(EncoderId.JavaScriptInClientTemplate, InScript);

    private static readonly ContentEncoder BracedString =
        new RespellingEncoder(EncoderId.HtmlInClientString, InBracedString) { NeedsEntities = true };

    private static readonly ContentEncoder ScriptString = new TableEncoder(
        EncoderId.TextInClientScriptString,
        ContentLanguage.JavaScript,
        Place.CodeString,
        ScriptStrings,
        new QuotedSourceGuard(closers: "\"'`\r\n#", ScriptStrings).Guard);

    private static readonly ContentEncoder Name = new CheckedEncoder(
        EncoderId.NameInClientCode,
        ContentLanguage.JavaScript,
        Place.ScriptName,
        CheckName,
        replacement: "null");

    // No entity hides a brace from AngularJS, so this changes nothing. It shows that the site's braces need defusing.
    private static readonly ContentEncoder AngularMarkup =
        new RespellingEncoder(EncoderId.HtmlInAngularTemplate, (_, _) => null);

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.HtmlInClientTemplate => Markup,
        EncoderId.HtmlInKendoTemplate => KendoMarkup,
        EncoderId.HtmlInAngularTemplate => AngularMarkup,
        EncoderId.HtmlAfterClientDelimiter => AfterDelimiter,
        EncoderId.CodeInKendoTemplate => KendoCode,
        EncoderId.JavaScriptInClientTemplate => Script,
        EncoderId.HtmlInClientString => BracedString,
        EncoderId.TextInClientScriptString => ScriptString,
        EncoderId.NameInClientCode => Name,
        _ => null,
    };

    // The entities have names, since the '#' of a number is Kendo's delimiter. Any such template may be Kendo's.
    private static Respelling? InMarkup(ReadOnlySpan<char> before, ReadOnlySpan<char> text) => text switch
    {
        ['&', ..] when text.StartsWith("&#39;") => new("&apos;", "&#39;".Length),
        ['&', '#', ..] => new("&#", Length: 2),
        ['#', ..] => new("&num;"),
        ['\\', ..] => new("&bsol;"),
        ['$'] => new("&dollar;"),
        _ when CouldOpenCode(before, text) => new("&lbrace;"),

        // After the author's "}}", Handlebars would read a longer closer.
        ['}', ..] when before.IsEmpty => new("&rbrace;"),

        // Kendo's own stand-ins for '#' and '}'.
        ['_', ..] when text.StartsWith("__SHARP__") || text.StartsWith("__CURLY__") => new("&lowbar;"),
        _ => null,
    };

    private static Respelling? InKendo(ReadOnlySpan<char> before, ReadOnlySpan<char> text) => text switch
    {
        // A carriage return has no named entity.
        ['&', '#', ..] when !text.StartsWith("&#39;") => new(@"&\#", Length: 2),
        _ => InMarkup(before, text),
    };

    // The author's '{', '$' or '<' comes just before.
    private static Respelling? AtStart(ReadOnlySpan<char> before, ReadOnlySpan<char> text) => text[0] switch
    {
        _ when !before.IsEmpty => null,
        '{' => new("&lbrace;"),
        '%' => new("&percnt;"),
        '^' => new("&Hat;"),
        _ => null,
    };

    // A script or style element in Kendo's text has no entities, but the text is a string of Kendo's own script.
    private static Respelling? InKendoCode(ReadOnlySpan<char> before, ReadOnlySpan<char> text) => text[0] switch
    {
        '#' => new(@"\#"),
        '\\' => new(@"\x5C"),
        '{' => new(@"\x7B"),
        '$' => new(@"\x24"),
        _ => null,
    };

    // An object's brace is followed by a quote or its partner, so these can only be in strings.
    private static Respelling? InScript(ReadOnlySpan<char> before, ReadOnlySpan<char> text) => text switch
    {
        ['$'] => new(@"\u0024"),
        _ when CouldOpenCode(before, text) => new(@"\u007B"),
        _ => null,
    };

    // The strings of Handlebars have no escapes, and those of JsRender have JavaScript's. Entities are safe in both.
    private static Respelling? InBracedString(ReadOnlySpan<char> before, ReadOnlySpan<char> text) => text switch
    {
        ['\\', ..] => new("&bsol;"),
        ['\n', ..] => new("&NewLine;"),
        ['}', ..] when before is [.., '}' or '%'] => new("&rbrace;"),
        _ when CouldOpenCode(before, text) => new("&lbrace;"),
        _ => null,
    };

    /// <summary>
    /// Whether the text starts with a brace of <c>{{</c>, <c>{%</c>, <c>{^{</c> or <c>${</c>, or one that the next text
    /// could make so. Others stay, since scripts look for placeholders such as <c>{0}</c>.
    /// </summary>
    private static bool CouldOpenCode(ReadOnlySpan<char> before, ReadOnlySpan<char> text) =>
        text is ['{'] or ['{', '{' or '%' or '^', ..] || (text[0] == '{' && before is [.., '$']);

    private static string WithNamedApostrophes(ReadOnlySpan<char> source) => source.ToString()
        .Replace("&#39;", "&apos;", StringComparison.Ordinal)
        .Replace("&#x27;", "&apos;", StringComparison.Ordinal);

    [GeneratedRegex("&#(?=[0-9]+;|[xX][0-9a-fA-F]+;)")]
    private static partial Regex NumericEntity();

    // As in #: row.@column #, {{> @partial}} and # for (i = 0; i < @count; i++) { #. None can call or assign.
    private static string? CheckName(ReadOnlySpan<char> value)
    {
        if (!value.ContainsAnyExcept("0123456789.,- "))
        {
            return null;
        }

        foreach (char character in value)
        {
            if (!char.IsLetterOrDigit(character) && character is not ('_' or '$' or '.' or '-'))
            {
                return "only a name or numbers can be part of a client template's code; "
                    + "put quotes around it if it is text, or write it with TrustedContent.Script if it is code";
            }
        }

        return null;
    }
}
