namespace ViewEngine.Tests.Shared;

/// <summary>The clone that the tests were built in.</summary>
public static class Repository
{
    public static string Root { get; } = Find(AppContext.BaseDirectory);

    private static string Find(string folder) =>
        File.Exists(Path.Join(folder, "ViewEngine.sln")) ? folder : Find(Path.GetDirectoryName(folder));
}
