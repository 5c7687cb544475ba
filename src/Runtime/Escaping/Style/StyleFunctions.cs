using System.Collections.Frozen;
using Names = System.Collections.Frozen.FrozenSet<string>.AlternateLookup<System.ReadOnlySpan<char>>;

namespace ViewEngine.Escaping;

/// <summary>The CSS functions that an untrusted value may call, besides <c>url()</c>.</summary>
/// <remarks>
/// The text before a value can lengthen its first name, so none of these may be the end of <c>url</c>, <c>src</c> or
/// <c>expression</c>.
/// </remarks>
internal static class StyleFunctions
{
    private static readonly string[] VendorPrefixes = ["-webkit-", "-moz-", "-ms-", "-o-"];

    private static readonly Names Computing = Split(
        // Colours and images
        "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix contrast-color device-cmyk light-dark alpha "
        + "dynamic-range-limit-mix linear-gradient radial-gradient conic-gradient repeating-linear-gradient "
        + "repeating-radial-gradient repeating-conic-gradient gradient from to color-stop cross-fade paint type "

        // Numbers and substitutions
        + "calc calc-size calc-mix min max clamp round mod rem abs sign pow sqrt hypot log exp sin cos tan asin acos "
        + "atan atan2 progress random sibling-index sibling-count var env constant attr if media supports style "

        // Layout and shapes
        + "minmax repeat fit-content anchor anchor-size circle ellipse inset polygon path rect xywh shape ray "
        + "superellipse "

        // Transforms, animations and filters
        + "translate translatex translatey translatez translate3d scale scalex scaley scalez scale3d rotate rotatex "
        + "rotatey rotatez rotate3d skew skewx skewy matrix matrix3d perspective cubic-bezier steps linear scroll view "
        + "blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia "

        // Counters and fonts
        + "counter counters reversed symbols leader format tech local stylistic styleset character-variant swash "
        + "ornaments annotation palette-mix");

    private static readonly Names Conditions =
        Split("selector font-tech font-format at-rule scroll-state anchored layer");

    private static readonly Names PseudoClasses = Split(
        "not is where has lang dir state host host-context part slotted nth-child nth-last-child nth-of-type "
        + "nth-last-of-type");

    /// <summary>Whether it loads nothing itself. A name such as <c>--double</c> is the style sheet's own.</summary>
    public static bool Computes(ReadOnlySpan<char> name) => name is ['-', '-', _, ..]
        ? !name.ContainsAnyExcept(StyleChecks.NameCharacters)
        : Computing.Contains(WithoutVendorPrefix(name));

    /// <summary>Whether its strings are the URLs of images.</summary>
    public static bool LoadsImages(ReadOnlySpan<char> name) =>
        WithoutVendorPrefix(name).Equals("image-set", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it has a meaning only in a query, as in <c>selector(:has(a))</c>.</summary>
    public static bool BelongsInQuery(ReadOnlySpan<char> name) => Conditions.Contains(name) || BelongsInSelector(name);

    public static bool BelongsInSelector(ReadOnlySpan<char> name) => PseudoClasses.Contains(name);

    private static ReadOnlySpan<char> WithoutVendorPrefix(ReadOnlySpan<char> name)
    {
        foreach (string prefix in VendorPrefixes)
        {
            if (name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            {
                return name[prefix.Length..];
            }
        }

        return name;
    }

    private static Names Split(string names) =>
        names.Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
}
