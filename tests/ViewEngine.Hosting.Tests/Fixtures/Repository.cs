namespace ViewEngine.Hosting.Tests.Fixtures;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Templates => Path.Join(Root, "templates");

    private static string FindRoot(string folder) => File.Exists(Path.Join(folder, "ViewEngine.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
