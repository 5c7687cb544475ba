namespace ViewEngine.Escaping;

/// <summary>Finds encoders by the names that compiled templates hold. A name, once released, must stay.</summary>
internal static class EncoderTable
{
    /// <summary>For a place that the compiler could not decide, where a call might or might not write something.</summary>
    public static readonly ContentEncoder Nowhere =
        new CheckedEncoder("Nowhere", ContentLanguage.Html, Place.Tag, value => value.IsEmpty ? null : "nothing can be written here", "");

    // A switch, so that only the languages that a template uses build their tables.
    public static ContentEncoder Find(string name) => name switch
    {
        "TextInHtml" => HtmlEncoders.Text,
        "TextInHtmlPre" => HtmlEncoders.Preformatted,
        "TextInHtmlAttribute" => HtmlEncoders.Attribute,
        "TextInUnquotedHtmlAttribute" => HtmlEncoders.UnquotedAttribute,
        "TextInHtmlTextElement" => HtmlEncoders.TextElement,
        "TextInHtmlTextArea" => HtmlEncoders.TextArea,
        "TextInHtmlDataBlock" => HtmlEncoders.DataBlock,
        "TextInHtmlComment" => HtmlEncoders.Comment,
        "TextInCharacterData" => HtmlEncoders.CharacterData,
        "TextInHtmlDeclaration" => HtmlEncoders.Declaration,
        "DigitsInEscape" => HtmlEncoders.EscapeDigits,
        "JavaScriptInScriptElement" => HtmlEncoders.ScriptElement,
        "CssInStyleElement" => HtmlEncoders.StyleElement,
        "HtmlInScriptElement" => HtmlEncoders.TemplateElement,
        "NameInHtmlTag" => NameEncoder.Tag,
        "AttributeNamesInHtmlTag" => NameEncoder.Attribute,

        "ValueInJavaScript" => ScriptValueEncoder.Script,
        "ValueInJson" => ScriptValueEncoder.Json,
        "TextInJavaScript" => ScriptEncoders.DoubleQuoted,
        "TextInSingleQuotedJavaScript" => ScriptEncoders.SingleQuoted,
        "TextInJavaScriptTemplate" => ScriptEncoders.Template,
        "TextInJavaScriptRegex" => ScriptEncoders.Regex,
        "TextInJavaScriptComment" => ScriptEncoders.Comment,
        "NameInJavaScript" => ScriptEncoders.Identifier,
        "NameStartInJavaScript" => ScriptEncoders.IdentifierStart,
        "NameOrDigitsInJavaScript" => ScriptEncoders.IdentifierOrDigits,
        "FlagsInJavaScriptRegex" => ScriptEncoders.RegexFlags,
        "NamePartInJavaScript" => ScriptEncoders.IdentifierPart,
        "DigitsInJavaScript" => ScriptEncoders.Digits,

        "ValueInCss" => StyleEncoders.Value,
        "DeclarationsInCss" => StyleEncoders.Declarations,
        "PropertyInCss" => StyleEncoders.Property,
        "SelectorInCss" => StyleEncoders.Selector,
        "RulesInCss" => StyleEncoders.Rules,
        "NameInCss" => StyleEncoders.Name,
        "NamePartInCss" => StyleEncoders.NamePart,
        "TextInCss" => StyleEncoders.DoubleQuoted,
        "TextInSingleQuotedCss" => StyleEncoders.SingleQuoted,
        "TextInCssUrl" => StyleEncoders.Url,
        "TextInCssComment" => StyleEncoders.Comment,

        "LinkUrl" => UrlEncoder.Link,
        "MediaUrl" => UrlEncoder.Media,
        "CodeUrl" => UrlEncoder.Code,
        "TextInUrl" => UrlEncoders.Component,
        "EncodedTextInUrl" => UrlEncoders.EncodedComponent,
        "AddressInUrl" => UrlEncoders.Address,
        "Base64InUrl" => UrlEncoders.Base64,
        "JavaScriptInUrl" => UrlEncoders.Script,
        "UrlInSourceSet" => UrlEncoders.InSourceSet,
        "UrlInSpaceSeparatedList" => UrlEncoders.InSpaceSeparatedList,
        "UrlInSemicolonSeparatedList" => UrlEncoders.InSemicolonSeparatedList,
        "UrlInRefresh" => UrlEncoders.InRefresh,
        "NumberInUrlList" => UrlEncoders.Number,
        "SourceSet" => UrlListEncoders.SourceSet,
        "SpaceSeparatedUrls" => UrlListEncoders.SpaceSeparated,
        "SemicolonSeparatedUrls" => UrlListEncoders.SemicolonSeparated,
        "Refresh" => UrlListEncoders.Refresh,

        "Nowhere" => Nowhere,
        _ => KindEncoders.Find(name) ?? throw new NotSupportedException($"The template was compiled for a newer ViewEngine.Runtime: it needs the encoder '{name}'."),
    };
}
