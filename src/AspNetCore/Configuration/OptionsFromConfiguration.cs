using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace ViewEngine.AspNetCore;

/// <summary>
/// Reads the section <c>ViewEngine</c>. A misspelt setting is an error, since it would leave a policy other than the
/// one meant.
/// </summary>
internal sealed class OptionsFromConfiguration(IConfiguration? configuration = null)
    : IConfigureOptions<ViewEngineOptions>, IOptionsChangeTokenSource<ViewEngineOptions>
{
    private const string SectionName = "ViewEngine";

    public string Name => Options.DefaultName;

    public IChangeToken GetChangeToken() =>
        configuration?.GetReloadToken() ?? new CancellationChangeToken(CancellationToken.None);

    public void Configure(ViewEngineOptions options)
    {
        foreach (var setting in configuration?.GetSection(SectionName).GetChildren() ?? [])
        {
            switch (setting.Key.ToUpperInvariant())
            {
                case "BLOCKEDVALUES":
                    options.BlockedValues = ReadChoice<BlockedValueAction>(setting, "Replace, Throw or ReportOnly");
                    break;
                case "ALLOWEDHOSTS":
                    AddHosts(setting, options.AllowedHosts);
                    break;
                case "STOCKCOMPATIBLE":
                    options.StockCompatible = ReadSwitch(setting);
                    break;
                case "DEFUSEINTERPOLATION":
                    options.DefuseInterpolation = ReadChoice<InterpolatingFramework>(setting, "None, Vue or AngularJS");
                    break;
                case "BASEURL":
                    options.BaseUrl = ReadBaseUrl(setting);
                    break;
                case "FALLBACKOUTSIDEAREA":
                    options.FallBackOutsideArea = ReadSwitch(setting);
                    break;
                default:
                    throw Invalid(
                        setting,
                        "is not a setting. The settings are BlockedValues, AllowedHosts, StockCompatible, "
                        + "DefuseInterpolation, BaseUrl and FallBackOutsideArea");
            }
        }
    }

    private static T ReadChoice<T>(IConfigurationSection setting, string choices)
        where T : struct, Enum =>
        Enum.TryParse(setting.Value, ignoreCase: true, out T choice) && Enum.IsDefined(choice)
            ? choice
            : throw Invalid(setting, $"is '{setting.Value}'. Write {choices}");

    private static bool ReadSwitch(IConfigurationSection setting) =>
        bool.TryParse(setting.Value, out bool isOn)
            ? isOn
            : throw Invalid(setting, $"is '{setting.Value}'. Write true or false");

    private static Uri ReadBaseUrl(IConfigurationSection setting) =>
        Uri.TryCreate(setting.Value, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            ? url
            : throw Invalid(setting, $"is '{setting.Value}'. Write an absolute URL, such as https://shop.example");

    private static void AddHosts(IConfigurationSection setting, IList<string> hosts)
    {
        foreach (string host in ReadList(setting))
        {
            if (host.Contains('/'))
            {
                throw Invalid(setting, $"holds '{host}'. Write the host alone, such as cdn.example");
            }

            hosts.Add(host);
        }
    }

    /// <summary>An array, or one string with semicolons as in ASP.NET Core's own <c>AllowedHosts</c>.</summary>
    private static IEnumerable<string> ReadList(IConfigurationSection setting)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        return setting.GetChildren().Prepend(setting).SelectMany(entry => (entry.Value ?? "").Split(';', Tidy));
    }

    private static OptionsValidationException Invalid(IConfigurationSection setting, string problem) =>
        new(Options.DefaultName, typeof(ViewEngineOptions), [$"{setting.Path} {problem}."]);
}
