using ViewEngine.Compiler;
using ViewEngine.Compiler.Scripts;

namespace ViewEngine.Cli.Inspection;

/// <summary>Puts into words what a template's scripts do with a value.</summary>
internal static class UseNames
{
    /// <summary>The class of use, or null if the value is neither in a script's string nor a script's value.</summary>
    public static string? ClassOf(SiteReport site) => site.Use switch
    {
        null => null,
        { Class: UseClass.Text } => "used as text",
        { Class: UseClass.ParsedAgain, Language: { } language } => $"parsed again as {NameOf(language)}",
        _ => "use not seen",
    };

    /// <summary>The class, with what follows from it for the value.</summary>
    public static string? Describe(SiteReport site, InspectedTemplate template) => site.Use switch
    {
        { IsMixed: true } => $"{ClassOf(site)}, and used in another way too",
        _ when KeepsEntities(site, template) => $"{ClassOf(site)}, so it keeps stock Razor's entities",
        _ => ClassOf(site),
    };

    public static bool KeepsEntities(SiteReport site, InspectedTemplate template) =>
        template.IsStockCompatible && site is { Use.LosesEntities: true, Trust: null };

    private static string NameOf(ParsedLanguage language) => language switch
    {
        ParsedLanguage.Html => "HTML",
        ParsedLanguage.Code => "code",
        ParsedLanguage.Json => "JSON",
        ParsedLanguage.Selector => "a selector",
        ParsedLanguage.Url => "a URL",
        _ => throw new ArgumentOutOfRangeException(nameof(language)),
    };
}
