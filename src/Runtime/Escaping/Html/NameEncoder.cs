using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// Lets values supply harmless names of elements and attributes. A name is judged with the author's text beside it:
/// <c>click</c> passes in <c>&lt;p @v&gt;</c>, and is blocked in <c>&lt;p on@(v)="f()"&gt;</c>.
/// </summary>
internal sealed class NameEncoder : AssembledEncoder
{
    public static readonly NameEncoder Tag = new(EncoderId.NameInHtmlTag, Place.TagName);
    public static readonly NameEncoder Attribute = new(EncoderId.AttributeNamesInHtmlTag, Place.Tag);

    private const string Spaces = " \t\n\f\r";

    private const string NoHarmlessElement =
        "it does not name a harmless element; write that tag in the template, in an 'if'";

    private static readonly SearchValues<char> NameCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_" + Spaces);

    private NameEncoder(EncoderId id, Place place)
        : base(id, ContentLanguage.Html, place)
    {
    }

    private bool NamesElement => Place == Place.TagName;

    private string ReasonAgainstOtherCharacters => NamesElement
        ? NoHarmlessElement
        : "only letters, digits, '-', '_' and spaces can stand inside a tag; write the attribute in the template, "
            + "with the value between its quotes, or pass Html.Raw for attributes that the application controls";

    public override Blocking? Assemble(HeldText held, IUrlPolicy? policy)
    {
        if (!held.HasValues)
        {
            return null;
        }

        var names = held.Assembled.Clear();
        names.Append(held.Neighbours.Before);
        int endOfLastValue = 0;
        bool hasOnlyNames = true;
        for (int index = 0; index < held.Count; index++)
        {
            if (!held.IsValue(index))
            {
                names.Append(held.TextOf(index));
                continue;
            }

            var value = NamesElement ? held.TextOf(index) : WithoutRepeatedName(held.TextOf(index));
            names.Append(value);
            held.SetOutput(index, value);
            hasOnlyNames &= !value.ContainsAnyExcept(NameCharacters);
            endOfLastValue = names.Length;
        }

        string? reason = hasOnlyNames
            ? CheckNames(names.ToString().ToLowerInvariant(), endOfLastValue, held.Neighbours)
            : ReasonAgainstOtherCharacters;
        return reason is null ? null : new(reason, ReplacementAfter(held.Neighbours.Before));
    }

    /// <summary>
    /// Shortens <c>selected="selected"</c> to <c>selected</c>. It says no more than that, and works in stock Razor even
    /// with its quotes encoded.
    /// </summary>
    private static ReadOnlySpan<char> WithoutRepeatedName(ReadOnlySpan<char> text)
    {
        int equals = text.IndexOf('=');
        if (equals <= 0)
        {
            return text;
        }

        var name = text[..equals];
        var value = text[(equals + 1)..].TrimEnd(Spaces).Trim("\"'");
        var trailingSpaces = text[text.TrimEnd(Spaces).Length..];
        return value.SequenceEqual(name.TrimStart(Spaces)) ? string.Concat(name, trailingSpaces) : text;
    }

    /// <param name="text">The names, and a final '=' if an attribute value follows.</param>
    /// <param name="endOfLastValue">Where the last value ends in <paramref name="text"/>.</param>
    /// <param name="special">The application's own special attributes.</param>
    private static string? CheckAttributes(string text, int endOfLastValue, IReadOnlyList<string> special)
    {
        string names = text.TrimEnd('=');
        int end = Math.Min(endOfLastValue, names.Length);
        bool valueEndsInName = end > 0 && !Spaces.Contains(names[end - 1], StringComparison.Ordinal);
        if (names.Length < text.Length && names.AsSpan(end).IsWhiteSpace() && !valueEndsInName)
        {
            // The '=' would go to the attribute before, or become a name itself.
            return "a name must stand before '='; put the whole attribute in an 'if'";
        }

        foreach (string name in names.Split(Spaces.ToCharArray(), StringSplitOptions.RemoveEmptyEntries))
        {
            if (!AttributeTable.IsHarmless(name) || special.Contains(name))
            {
                return $"'{name}' is an attribute that only the template may name; write it there, in an 'if'";
            }
        }

        return null;
    }

    private string? CheckNames(string text, int endOfLastValue, in Neighbours neighbours)
    {
        if (NamesElement)
        {
            return ElementTable.IsHarmless(text) ? null : NoHarmlessElement;
        }

        return CheckAttributes(text, endOfLastValue, neighbours.SpecialAttributes);
    }

    private string ReplacementAfter(string before) => (before, NamesElement) switch
    {
        ("", true) => "span",
        ("", false) => "data-blocked",
        _ => "-blocked",
    };
}
