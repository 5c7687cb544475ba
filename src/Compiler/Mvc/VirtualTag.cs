using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Mvc;

/// <summary>The tag that a tag helper is taken to write, as text for the trackers to read.</summary>
internal sealed class VirtualTag
{
    /// <summary>The trackers take a <c>download</c> after the URL of such a tag for one that may be left out.</summary>
    private const string PossibleDownload = " download>";

    private readonly TagHelperElement _element;

    /// <summary>The attributes that decide what the others or the body mean, such as <c>rel</c>.</summary>
    private readonly List<TagHelperAttribute> _switches;

    public VirtualTag(TagHelperElement element, SourcePosition position)
    {
        _element = element;
        Name = element.Name.ToLowerInvariant();
        Position = position;
        _switches = element.Attributes.FindAll(IsSwitch);
    }

    public string Name { get; }

    public SourcePosition Position { get; }

    /// <summary>The empty text that stands where the element does, from whose context its tag is read.</summary>
    public LiteralPiece? Anchor { get; set; }

    public string End => $"</{Name}>";

    /// <summary>The literals among which a script's <c>type</c> is chosen, if that is how it is given.</summary>
    public IEnumerable<string>? ScriptTypes =>
        Name == "script" && _switches.Find(each => Is(each, "type")) is { Constant: null, Expression: { } expression }
            ? ExpressionFacts.ChoicesOf(expression)?.Distinct()
            : null;

    /// <summary>Source for plain text in a double-quoted attribute.</summary>
    public static string Spell(string text) => text.Replace("&", "&amp;").Replace("\"", "&quot;");

    /// <param name="scriptType">One of <see cref="ScriptTypes"/>. Of two attributes, the first counts.</param>
    public string Start(string? scriptType = null) =>
        $"<{Name}{(scriptType is null ? "" : $" type=\"{Spell(scriptType)}\"")}{TextOf(_switches)}>";

    /// <summary>The element with its constant attributes that contain a script, or null if it has none.</summary>
    public string? WithConstantScripts(CompilerOptions options)
    {
        var scripts = _element.Attributes.FindAll(attribute =>
            attribute is { IsBound: false, Constant: { } text }
            && (text.TrimStart().StartsWith("javascript:", StringComparison.OrdinalIgnoreCase)
                || options.ScriptAttributes.Contains(attribute.Name, StringComparer.OrdinalIgnoreCase)
                || AttributeTable.Classify(Name, attribute.Name.ToLowerInvariant(), switched: false)
                    is AttributeKind.Script or AttributeKind.MarkupScript
                    or AttributeKind.HtmxObject or AttributeKind.HtmxTrigger));
        return scripts.Count == 0 ? null : $"<{Name}{TextOf(scripts)}>{End}";
    }

    public bool Has(string name) => _element.Attributes.Exists(attribute => Is(attribute, name));

    /// <summary>The text before and after the value of an attribute, which together make a whole element.</summary>
    public (string Before, string After) Around(string attribute, char quote)
    {
        string before = $"<{Name}{TextOf(_switches.Where(each => !Is(each, attribute)))} {attribute}={quote}";
        return DownloadFor(attribute) switch
        {
            null => (before, $"{quote}>{End}"),
            { Constant: null, Expression: not null } => (before, quote + PossibleDownload + End),
            _ => (WithDownload(before), $"{quote}>{End}"),
        };
    }

    /// <summary>Whether the text after a link's URL has a <c>download</c> that null or false would leave out.</summary>
    public static bool MayHaveDownload(string after) => after.Contains(PossibleDownload);

    /// <summary>The text before a link's URL, for a link that is known to have <c>download</c>.</summary>
    public string WithDownload(string before) => before.Insert($"<{Name}".Length, " download");

    /// <summary>The same for where a bound property ends up, or null if it is only data to its tag helper.</summary>
    public (string Before, string After)? AroundProperty(string attribute, CompilerOptions options)
    {
        string name = attribute.ToLowerInvariant();
        return name switch
        {
            // A view component's own view encodes its arguments.
            _ when _element.IsViewComponent => null,
            "asp-fallback-src" => Around("src", '"'),
            "asp-fallback-href" => ("<link rel=\"stylesheet\" href=\"", "\">"),
            "asp-fallback-test" => ("<a onclick=\"", "\">"),
            "asp-protocol" => ("<a href=\"", ":\">"),
            _ when options.UrlAttributes.Concat(options.ScriptAttributes)
                .Contains(name, StringComparer.OrdinalIgnoreCase) => Around(name, '"'),
            _ => AttributeTable.Classify(Name, name, switched: _switches.Count > 0) switch
            {
                AttributeKind.Plain => null,

                // On an element of the application's own, 'style' or 'online' may mean anything.
                AttributeKind.Script or AttributeKind.MarkupScript or AttributeKind.Style
                    when !ElementTable.IsHtml(Name) || Name.Contains("-") => null,
                AttributeKind.HtmxTrigger or AttributeKind.HtmxObject or AttributeKind.HtmxText
                    when !ElementTable.IsHtml(Name) || Name.Contains("-") => null,
                _ => Around(name, '"'),
            },
        };
    }

    private TagHelperAttribute? DownloadFor(string attribute) =>
        Name is "a" or "area" && attribute.Equals("href", StringComparison.OrdinalIgnoreCase)
            ? _element.Attributes.Find(each => Is(each, "download") && !each.IsBound)
            : null;

    private bool IsSwitch(TagHelperAttribute attribute) =>
        Is(attribute, AttributeTable.SwitchOf(Name))
        || Is(attribute, "language")
        || Is(attribute, "as")
        || (Name == "script" && Tag.IsClassOrData(attribute.Name.ToLowerInvariant()));

    private static bool Is(TagHelperAttribute attribute, string? name) =>
        attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static string TextOf(IEnumerable<TagHelperAttribute> attributes) => string.Concat(attributes.Select(each =>
    {
        string value = each.Constant ?? Tag.DynamicName;
        return $" {each.Name}=\"{(each.IsBound ? Spell(value) : value.Replace("\"", "&quot;"))}\"";
    }));
}
