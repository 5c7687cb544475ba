using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>The groups of encoders that code generation and the command line ask about.</summary>
internal static class EncoderGroups
{
    /// <summary>Whether it writes a whole expression of a script or of JSON, with quotes if it needs them.</summary>
    public static bool WritesScriptValue(this EncoderId id) =>
        id is EncoderId.ValueInJavaScript or EncoderId.ValueInJson;

    /// <summary>Whether it writes between the author's quotes in a script.</summary>
    public static bool WritesInScriptString(this EncoderId id) => id
        is EncoderId.TextInJavaScript
        or EncoderId.TextInSingleQuotedJavaScript
        or EncoderId.SharedTextInSingleQuotedJavaScript
        or EncoderId.TextInJavaScriptTemplate;

    /// <summary>
    /// Whether it writes a script into a container whose reader decodes entities before the script runs.
    /// </summary>
    public static bool DecodesEntities(this EncoderId id) => id
        is EncoderId.TextInHtmlAttribute
        or EncoderId.TextInUnquotedHtmlAttribute
        or EncoderId.TextInHtmlTextElement
        or EncoderId.TextInXmlAttribute
        or EncoderId.CodeInXml;

    /// <summary>Whether it judges the assembled URL that a value has a part in.</summary>
    public static bool JudgesUrl(this EncoderId id) => id
        is EncoderId.LinkUrl
        or EncoderId.DownloadUrl
        or EncoderId.PossibleDownloadUrl
        or EncoderId.MediaUrl
        or EncoderId.CodeUrl;

    /// <summary>Whether it writes a value as one URL, or as a part of one.</summary>
    public static bool WritesInUrl(this EncoderId id) => id.JudgesUrl() || id
        is EncoderId.TextInUrl
        or EncoderId.TextInUrlFragment
        or EncoderId.EncodedTextInUrl
        or EncoderId.AddressInUrl
        or EncoderId.Base64InUrl;
}
