using Microsoft.AspNetCore.Mvc.Razor.Extensions;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Mvc;

/// <summary>The tag that a tag helper is taken to write, as text for the trackers to read.</summary>
internal sealed class VirtualTag
{
    private readonly List<(string Name, string Text)> _switches = [];
    private readonly HashSet<string?> _attributes = [];

    /// <summary>Reads a tag helper's element before Razor has moved its constant attributes into fields.</summary>
    public VirtualTag(TagHelperIntermediateNode element)
    {
        Name = element.TagName.ToLowerInvariant();
        foreach (var attribute in element.Children)
        {
            string? name = ((attribute as TagHelperHtmlAttributeIntermediateNode)?.AttributeName
                ?? (attribute as TagHelperPropertyIntermediateNode)?.AttributeName)?.ToLowerInvariant();
            _attributes.Add(name);
            if (name is not null && (name == AttributeTable.SwitchOf(Name) || name is "language" or "as"))
            {
                string value = ConstantOf(attribute) ?? Tag.DynamicName;
                value = attribute is TagHelperPropertyIntermediateNode ? Spell(value) : value.Replace("\"", "&quot;");
                _switches.Add((name, $" {name}=\"{value}\""));
            }
        }
    }

    public string Name { get; }

    public string Start => $"<{Name}{string.Concat(_switches.Select(each => each.Text))}>";

    public string End => $"</{Name}>";

    /// <summary>
    /// Source for plain text in a double-quoted attribute. The author's text in a bound attribute has no entities.
    /// </summary>
    public static string Spell(string text) => text.Replace("&", "&amp;").Replace("\"", "&quot;");

    /// <summary>The text of an attribute's value, or null if C# has a part in it.</summary>
    public static string? ConstantOf(IntermediateNode attribute) =>
        attribute.Children.All(part => part is HtmlContentIntermediateNode or HtmlAttributeValueIntermediateNode)
            ? string.Concat(attribute.Children.Select(part =>
                (part as HtmlAttributeValueIntermediateNode)?.Prefix
                + string.Concat(part.Children.OfType<IntermediateToken>().Select(token => token.Content))))
            : null;

    public bool Has(string attribute) => _attributes.Contains(attribute);

    /// <summary>The text before and after the value of an attribute, which together make a whole element.</summary>
    public (string Before, string After) Around(string attribute, char quote)
    {
        var others = _switches
            .Where(each => !each.Name.Equals(attribute, StringComparison.OrdinalIgnoreCase))
            .Select(each => each.Text);
        return ($"<{Name}{string.Concat(others)} {attribute}={quote}", $"{quote}>{End}");
    }

    /// <summary>
    /// The same for the place where a bound property ends up, or null if it is only data to its tag helper.
    /// </summary>
    public (string Before, string After)? Around(
        DefaultTagHelperPropertyIntermediateNode property,
        CompilerOptions options)
    {
        string name = property.AttributeName.ToLowerInvariant();
        return name switch
        {
            // A view component's own view encodes its arguments.
            _ when property.TagHelper.IsViewComponentKind() => null,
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
                _ => Around(name, '"'),
            },
        };
    }
}
