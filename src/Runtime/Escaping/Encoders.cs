namespace ViewEngine.Escaping;

/// <summary>The encoders that templates use, named for their content and its container.</summary>
public static class Encoders
{
    /// <summary>For element text: entities for <c>&amp; &lt; &gt; " '</c> and CR. HTML is left as it is.</summary>
    public static ContentEncoder TextInHtml => HtmlEncoders.Text;

    /// <summary>For a quoted attribute. In HTML that is written there, only quotes are encoded.</summary>
    public static ContentEncoder TextInHtmlAttribute => HtmlEncoders.Attribute;

    /// <summary>For the inside of a JavaScript or JSON string, in either kind of quotes.</summary>
    public static ContentEncoder TextInJavaScript => ScriptEncoders.DoubleQuoted;

    /// <summary>For the inside of a JavaScript template literal.</summary>
    public static ContentEncoder TextInJavaScriptTemplate => ScriptEncoders.Template;

    /// <summary>For the inside of a CSS string, in either kind of quotes.</summary>
    public static ContentEncoder TextInCss => StyleEncoders.DoubleQuoted;

    /// <summary>For a query value or a fragment: all but unreserved characters are percent-encoded.</summary>
    public static ContentEncoder TextInUrl => UrlEncoders.Component;
}
