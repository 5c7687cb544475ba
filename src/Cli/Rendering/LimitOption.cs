using System.Globalization;

namespace ViewEngine.Cli.Rendering;

/// <summary>
/// Reads <c>--limit</c>, which takes the names of <see cref="TemplateLimits"/> as messages show them.
/// </summary>
internal static class LimitOption
{
    public const string Names = "TemplateSize, Nesting, PartialDepth, ModelSize, ModelDepth or OutputSize";

    public static TemplateLimits Parse(string[] settings) => settings.Aggregate(new TemplateLimits(), Apply);

    private static TemplateLimits Apply(TemplateLimits limits, string setting)
    {
        if (setting.Split('=') is not [var name, var text]
            || !long.TryParse(text, CultureInfo.InvariantCulture, out long number)
            || number <= 0)
        {
            throw new UsageException(
                $"'{setting}' is not a limit. Give a name and a positive number, as in PartialDepth=500.");
        }

        // Only the output's size is a long. For the others, a larger number means as much as an array can take.
        int capped = (int)Math.Min(number, Array.MaxLength);
        return name.Replace("-", "", StringComparison.Ordinal).ToUpperInvariant() switch
        {
            "TEMPLATESIZE" => limits with { TemplateSize = capped },
            "NESTING" => limits with { Nesting = capped },
            "PARTIALDEPTH" => limits with { PartialDepth = capped },
            "MODELSIZE" => limits with { ModelSize = capped },
            "MODELDEPTH" => limits with { ModelDepth = capped },
            "OUTPUTSIZE" => limits with { OutputSize = number },
            _ => throw new UsageException($"There is no limit '{name}'. Give {Names}."),
        };
    }
}
