using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Lets values supply harmless tag and attribute names, judged together with the author's text beside them.</summary>
internal sealed class NameEncoder : AssembledEncoder
{
    public static readonly NameEncoder Tag = new("NameInHtmlTag", isTag: true);
    public static readonly NameEncoder Attribute = new("AttributeNamesInHtmlTag", isTag: false);

    private const string Spaces = " \t\n\f\r";

    private static readonly SearchValues<char> NameCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_" + Spaces);

    private readonly bool _isTag;

    private NameEncoder(string name, bool isTag)
        : base(name, ContentLanguage.Html) => _isTag = isTag;

    internal override Place Place => Place.Tag;

    public override Refusal? Assemble(HeldText held, EscapingOptions options)
    {
        var names = held.Assembled.Clear();
        names.Append(held.Site.Before);
        int touchedUntil = 0;
        bool wellFormed = true;
        for (int index = 0; index < held.Count; index++)
        {
            var text = held[index].IsValue && !_isTag ? WithoutRepeatedName(held.TextOf(index)) : held.TextOf(index);
            names.Append(text);
            if (held[index].IsValue)
            {
                held.SetOutput(index, text);
                wellFormed &= !text.ContainsAnyExcept(NameCharacters);
                touchedUntil = names.Length;
            }
        }

        if (touchedUntil == 0 && !held.HasValues)
        {
            return null;
        }

        string all = names.ToString().ToLowerInvariant();
        bool continuesName = held.Site.Before.Length > 0;
        string? reason = !wellFormed ? "only letters, digits, '-', '_' and spaces can stand inside a tag"
            : _isTag ? CheckTag(all)
            : CheckAttributes(all, touchedUntil, held.Site);
        return reason is null ? null : new(reason, continuesName ? "-blocked" : _isTag ? "span" : "data-blocked");
    }

    /// <summary><c>selected="selected"</c> says no more than its name, and works in stock Razor even with its quotes encoded.</summary>
    private static ReadOnlySpan<char> WithoutRepeatedName(ReadOnlySpan<char> text) =>
        text.IndexOf('=') is > 0 and var equals && text[(equals + 1)..].TrimEnd(Spaces).Trim("\"'").SequenceEqual(text[..equals].TrimStart(Spaces))
            ? string.Concat(text[..equals], text[text.TrimEnd(Spaces).Length..])
            : text;

    private static string? CheckTag(string name) => ElementTable.IsHarmless(name) ? null : "it does not name a harmless element";

    /// <param name="text">The names, and a final '=' if an attribute value follows.</param>
    /// <param name="touchedUntil">Where the last value ends.</param>
    /// <param name="site">The first value's site.</param>
    private static string? CheckAttributes(string text, int touchedUntil, CompilerServices.OutputSite site)
    {
        string names = text.TrimEnd('=');
        touchedUntil = Math.Min(touchedUntil, names.Length);
        if (names.Length < text.Length && names.AsSpan(touchedUntil).IsWhiteSpace() && !EndsWithName(names, touchedUntil))
        {
            // The '=' would go to the attribute before, or become a name itself.
            return "a name must stand before '='";
        }

        foreach (string name in names.Split(Spaces.ToCharArray(), StringSplitOptions.RemoveEmptyEntries))
        {
            if (!AttributeTable.IsHarmless(name) || site.SpecialAttributes.Contains(name))
            {
                return $"'{name}' is an attribute that only the template may name";
            }
        }

        return null;
    }

    private static bool EndsWithName(string names, int end) => end > 0 && !Spaces.Contains(names[end - 1], StringComparison.Ordinal);
}
