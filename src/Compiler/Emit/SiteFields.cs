using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Markdown;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Contexts.Xml;
using ViewEngine.Compiler.Shared;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>The static <c>OutputSite</c> fields of a template's class.</summary>
internal sealed class SiteFields(CompilerOptions options, AuthoredUrls authoredUrls)
{
    /// <summary>Each field's name by its initializer, so that equal sites share a field.</summary>
    private readonly Dictionary<string, string> _names = [];

    /// <param name="position">The value's location in the template.</param>
    /// <param name="placement">How it is written.</param>
    /// <param name="after">The rest of its URL or name, if that is known and nothing needs to be held.</param>
    /// <param name="facts">What its expression shows, if it has one.</param>
    /// <param name="following">The author's text that it writes after the value, if any.</param>
    /// <returns>The name of the field.</returns>
    public string Add(
        SourcePosition position,
        Placement placement,
        string? after = null,
        ExpressionFacts? facts = null,
        string? following = null)
    {
        var properties = PropertiesOf(placement, after, facts);
        properties = following is null ? properties : properties.Append($"FollowedBy = {Quote(following)}");
        return FieldFor(ArgumentsOf(position, placement), properties.Concat(UrlPropertyOf(facts?.Expression)));
    }

    /// <summary>Adds the site of a helper's call that writes a tag by itself.</summary>
    /// <returns>The name of the field.</returns>
    public string AddForHelper(SourcePosition position, ExpressionSyntax call) =>
        FieldFor(ArgumentsOf(position, new(EncoderId.TextInHtml, HtmlText.Start)), UrlPropertyOf(call));

    /// <summary>Adds a site that only gives messages a location.</summary>
    /// <returns>The name of the field.</returns>
    public string AddLocation(SourcePosition position) =>
        FieldFor(ArgumentsOf(position, new(EncoderId.TextInHtml, HtmlText.Start)), properties: []);

    public string Declare()
    {
        var code = Builders.Rent();
        foreach (var pair in _names)
        {
            code.Append($"private static readonly {Services}.OutputSite ");
            code.Append(pair.Value).Append(" = ").Append(pair.Key).Append(";\n");
        }

        return Builders.Return(code);
    }

    // The encoders' names, separated by spaces, are the contract between compiled templates and the runtime.
    private static string ArgumentsOf(SourcePosition position, Placement placement)
    {
        string encoders = Quote(string.Join(" ", placement.Encoders));
        string arguments = $"{Quote(position.Path)}, {position.Line}, {position.Column}, {encoders}";
        return placement.WhenEmpty is { } filler ? $"{arguments}, {Quote(filler)}" : arguments;
    }

    private static IEnumerable<string> TraitsOf(Placement placement, ExpressionFacts? facts)
    {
        if (facts is { IsUrlEncoded: true } && placement.FirstEncoder.WritesInUrl())
        {
            yield return "UrlEncoded";
        }

        if (facts?.KeepsTypeAt(placement) == true)
        {
            yield return "Stringified";
        }

        if (placement.TakesJson || (facts is { IsJson: true } && placement.IsScriptValue))
        {
            yield return "Json";
        }

        if (!PageWrites.IsElementText(placement) && facts is { IsTemplated: true })
        {
            yield return "Templated";
        }

        if (placement.Use is { LosesEntities: true })
        {
            yield return "UseNotSeen";
        }

        if (placement.Use is { IsMixed: true })
        {
            yield return "MixedUses";
        }

        if (placement.AfterOperator)
        {
            yield return "AfterOperator";
        }

        if (placement.StartsBlock)
        {
            yield return "StartsBlock";
        }

        if (placement.IsKey)
        {
            yield return "Key";
        }

        if (placement.List.IsInList)
        {
            yield return "InList";
        }

        if (placement.List.IsLastItem)
        {
            yield return "LastItem";
        }
    }

    /// <summary>What policy rules can ask about. In a nested document, these are the outer names.</summary>
    private static (string Element, string Attribute) NamesAround(Context context) => context switch
    {
        HtmlAttributeValue value => (value.Tag.Name, value.Attribute),
        HtmlTag tag => (tag.Tag.Name, ""),
        HtmlRawText text => (text.Element, ""),
        SvgCode code => (code.Element, ""),
        HtmlCharacterData { Code: { } code } => (code.Element, ""),
        HtmlNoScript noScript => NamesAround(noScript.Inner),
        HtmlConditionalComment comment => NamesAround(comment.Markup),
        XmlAttributeValue value => (value.Owner.Tag.Name, value.Attribute),
        XmlText { Code: { } code } => (code is StyleContext ? "style" : "script", ""),
        XmlMarkup markup => NamesAround(markup.Outer),
        MarkdownHtml html => NamesAround(html.Html),
        _ => ("", ""),
    };

    private string FieldFor(string arguments, IEnumerable<string> properties)
    {
        string initializer = string.Join(", ", properties);
        string creation = initializer is "" ? $"new({arguments})" : $"new({arguments}) {{ {initializer} }}";
        if (!_names.TryGetValue(creation, out string? name))
        {
            name = $"__site{_names.Count}";
            _names.Add(creation, name);
        }

        return name;
    }

    private IEnumerable<string> UrlPropertyOf(ExpressionSyntax? expression)
    {
        if (expression is not null && authoredUrls.Of(expression) is [_, ..] urls)
        {
            yield return $"AuthoredUrls = new[] {{ {string.Join(", ", urls.Select(Quote))} }}";
        }
    }

    private IEnumerable<string> PropertiesOf(Placement placement, string? after, ExpressionFacts? facts)
    {
        var traits = TraitsOf(placement, facts).Select(name => $"{Services}.SiteTraits.{name}").ToList();
        if (traits.Count > 0)
        {
            yield return $"Traits = {string.Join(" | ", traits)}";
        }

        if (placement.Before is not "")
        {
            yield return $"Before = {Quote(placement.Before)}";
        }

        if ((placement.ReleasesAtOnce ? "" : after) is { } rest)
        {
            yield return $"After = {Quote(rest)}";
        }

        var (element, attribute) = NamesAround(placement.After);
        if (element is not ("" or Tag.DynamicName))
        {
            yield return $"Element = {Quote(element)}";
        }

        if (attribute is not "")
        {
            yield return $"Attribute = {Quote(attribute)}";
        }

        // The application's own URL and script attributes are no harmless names.
        var special = options.UrlAttributes.Concat(options.ScriptAttributes);
        if (placement.FirstEncoder == EncoderId.AttributeNamesInHtmlTag && special.Any())
        {
            var names = special.Select(name => Quote(name.ToLowerInvariant()));
            yield return $"SpecialAttributes = new[] {{ {string.Join(", ", names)} }}";
        }
    }
}
