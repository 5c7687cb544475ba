#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>The language of each attribute. All names are in lower case.</summary>
internal static class AttributeTable
{
    /// <param name="element">The element's name.</param>
    /// <param name="attribute">The attribute's name.</param>
    /// <param name="switched">
    /// Whether another attribute, such as <c>rel</c>, gives the element its dangerous role.
    /// </param>
    public static AttributeKind Classify(string element, string attribute, bool switched) => (element, attribute) switch
    {
        ("script", "src" or "href" or "xlink:href") => AttributeKind.CodeUrl,
        ("object", "data" or "classid" or "archive") or ("embed", "src" or "code") => AttributeKind.CodeUrl,
        ("applet", "code" or "archive" or "object") or ("base", "href") => AttributeKind.CodeUrl,
        (_, "codebase" or "manifest") => AttributeKind.CodeUrl,
        ("link", "href") => switched ? AttributeKind.CodeUrl : AttributeKind.MediaUrl,
        ("param", "value") when switched => AttributeKind.CodeUrl,
        ("meta", "content") when switched => AttributeKind.Refresh,
        ("animate" or "set", "from" or "to" or "by") when switched => AttributeKind.LinkUrl,
        ("animate" or "set", "values") when switched => AttributeKind.SemicolonSeparatedUrls,
        ("iframe" or "frame" or "fencedframe" or "portal", "src") => AttributeKind.LinkUrl,
        ("image" or "feimage", "href" or "xlink:href") => AttributeKind.MediaUrl,
        (_, "src" or "poster" or "background" or "lowsrc" or "dynsrc") => AttributeKind.MediaUrl,
        (_, "href" or "xlink:href" or "xml:base" or "formaction") => AttributeKind.LinkUrl,
        (_, "cite" or "longdesc") => AttributeKind.LinkUrl,
        (_, "action") or ("head", "profile") or ("command" or "menuitem", "icon") => AttributeKind.LinkUrl,
        (_, "srcset" or "imagesrcset") => AttributeKind.SourceSet,
        (_, "ping" or "attributionsrc") => AttributeKind.SpaceSeparatedUrls,
        (_, "srcdoc") => AttributeKind.Document,
        (_, "style") => AttributeKind.Style,
        _ => ClassifyByName(attribute),
    };

    /// <summary>The attribute whose value decides what the element's other attributes or its body mean.</summary>
    public static string? SwitchOf(string element) => element switch
    {
        "script" => "type",
        "link" => "rel",
        "meta" => "http-equiv",
        "param" => "name",
        "animate" or "set" => "attributename",
        "annotation-xml" => "encoding",
        _ => null,
    };

    /// <summary>Whether the value of its switch makes an element load code, refresh or animate a link.</summary>
    /// <param name="element">The element's name.</param>
    /// <param name="value">The value of the attribute that <see cref="SwitchOf"/> names.</param>
    /// <param name="preloads">The value of a link's <c>as</c>, if any.</param>
    public static bool IsSwitched(string element, string value, string? preloads) => element switch
    {
        "link" => value.Split(' ', '\t', '\n', '\f', '\r').Any(relation => LoadsCode(relation, preloads)),
        "meta" => value.Trim() == "refresh",
        "param" => value.Trim() is "movie" or "src" or "url" or "code" or "data",
        "animate" or "set" => value.Trim().EndsWith("href", StringComparison.Ordinal),
        _ => false,
    };

    /// <summary>Whether the name means nothing special on any element, so that a value may supply it.</summary>
    public static bool IsHarmless(string attribute) => attribute switch
    {
        "type" or "language" or "rel" or "as" or "http-equiv" or "content" or "charset" or "encoding" => false,
        "attributename" or "from" or "to" or "by" or "values" => false,
        "data" or "classid" or "archive" or "code" or "object" or "profile" or "icon" => false,
        "is" or "nonce" or "integrity" or "sandbox" or "allow" or "form" or "formmethod" or "shadowrootmode" => false,

        // AMP's actions.
        "on" => false,
        _ => !HasPrefix(attribute, "x-", "hx-", "data-hx-", "ng-", "data-ng-", "xmlns", "xlink:")
            && Classify("", attribute, switched: false) == AttributeKind.Plain,
    };

    /// <summary>
    /// Whether a browser runs the attribute, or a later one might: any name that starts with "on" does, unless it has a
    /// hyphen, which no event's has, or is an ordinary word.
    /// </summary>
    public static bool IsHandler(string attribute) => attribute switch
    {
        "on" or "one" or "once" or "online" or "ongoing" or "onset" or "onsite" or "onsale" or "onto" => false,
        _ when HasPrefix(attribute, "only", "onboard") => false,
        _ => HasPrefix(attribute, "on") && attribute.IndexOf('-') < 0,
    };

    private static bool LoadsCode(string relation, string? preloads) =>
        relation is "stylesheet" or "modulepreload" or "import" or "serviceworker"
        || (relation == "preload" && preloads is "script" or "style" or "worker");

    private static AttributeKind ClassifyByName(string attribute)
    {
        if (HasPrefix(attribute, "data-hx-"))
        {
            return ClassifyByName(attribute.Substring("data-".Length));
        }

        // Alpine and Vue put an argument after a colon and modifiers after dots.
        int end = attribute.IndexOfAny([':', '.']);
        return (end < 0 ? attribute : attribute.Substring(0, end)) switch
        {
            "hx-get" or "hx-post" or "hx-put" or "hx-patch" or "hx-delete" => AttributeKind.LinkUrl,
            "hx-action" or "hx-push-url" or "hx-replace-url" => AttributeKind.LinkUrl,
            "hx-trigger" => AttributeKind.HtmxTrigger,
            "hx-vals" or "hx-headers" or "hx-request" => AttributeKind.HtmxObject,
            "hx-confirm" => AttributeKind.HtmxText,
            "hx-vars" or "data-bind" => AttributeKind.Script,
            "x-html" or "v-html" => AttributeKind.MarkupScript,
            "x-data" or "x-init" or "x-show" or "x-bind" or "x-on" => AttributeKind.Script,
            "x-text" or "x-model" or "x-modelable" => AttributeKind.Script,
            "x-for" or "x-if" or "x-effect" or "x-id" => AttributeKind.Script,
            "x-intersect" or "x-trap" or "x-resize" or "x-anchor" or "x-sort" => AttributeKind.Script,
            _ when HasPrefix(attribute, "hx-on", "v-", "@", ":", "x-mask:dynamic") => AttributeKind.Script,

            // The hyphen in "on:value-changed" is the event's, for a library that has such handlers.
            var name when IsHandler(name) || (name == "on" && end >= 0) => AttributeKind.Script,
            _ => AttributeKind.Plain,
        };
    }

    private static bool HasPrefix(string name, params string[] prefixes) =>
        Array.Exists(prefixes, prefix => name.StartsWith(prefix, StringComparison.Ordinal));
}
