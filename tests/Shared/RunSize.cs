using System.Globalization;

namespace ViewEngine.Tests;

/// <summary>How much the generated tests do. The defaults suit every run; docs/testing.md has the long one.</summary>
internal static class RunSize
{
    public static int Templates => Read("VIEWENGINE_TEMPLATES", 200);

    public static int RendersPerTemplate => Read("VIEWENGINE_RENDERS", 20);

    public static int Seed => Read("VIEWENGINE_SEED", 1);

    /// <summary>Whether every code unit stands at every offset, and not at one that changes from unit to unit.</summary>
    public static bool EveryOffset => Read("VIEWENGINE_EVERY_OFFSET", 0) != 0;

    private static int Read(string variable, int otherwise) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : otherwise;
}
