using System.Reflection;

namespace ViewEngine.Applications.Tests;

/// <summary>A folder outside the repository whose projects can restore freshly packed packages.</summary>
public sealed class Workspace : IAsyncLifetime
{
    // A version that no cache can hold.
    private readonly string _version = $"0.0.0-test{DateTime.UtcNow.Ticks}";

    public static string Repository { get; } =
        typeof(Workspace).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;

    public string Root { get; } = Directory.CreateTempSubdirectory("viewengine-applications-").FullName;

    public static void Replace(string file, string before, string after)
    {
        string text = File.ReadAllText(file);
        Assert.Contains(before, text, StringComparison.Ordinal);
        File.WriteAllText(file, text.Replace(before, after, StringComparison.Ordinal));
    }

    public async Task InitializeAsync()
    {
        string feed = Path.Combine(Root, "feed");
        foreach (string project in (string[])["Runtime", "Generator.Package", "AspNetCore", "Engine", "AspNetCore.RuntimeCompilation"])
        {
            await Command.DotnetAsync(Repository, "pack", $"src/{project}", "--output", feed, $"-p:PackageVersion={_version}");
        }

        // The user's cache is read but not written, so that the test's packages go when the folder does.
        string cache = (await Command.DotnetAsync(Root, "nuget", "locals", "global-packages", "--list")).Split(' ', 2)[1].Trim();
        await File.WriteAllTextAsync(Path.Combine(Root, "Directory.Build.props"), $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{feed}</RestoreAdditionalProjectSources>
                <RestoreAdditionalProjectFallbackFolders>{cache}</RestoreAdditionalProjectFallbackFolders>
                <RestorePackagesPath>{Path.Combine(Root, "packages")}</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
                <!-- Compressing the templates' copy of Bootstrap would take most of the time. -->
                <CompressionEnabled>false</CompressionEnabled>
              </PropertyGroup>
            </Project>
            """);
    }

    public Task DisposeAsync()
    {
        Directory.Delete(Root, recursive: true);
        return Task.CompletedTask;
    }

    /// <summary>Copies a folder of the repository, without what builds left in it.</summary>
    public string Copy(string source, string name)
    {
        source = Path.Combine(Repository, source);
        foreach (string file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            string relative = Path.GetRelativePath(source, file);
            if (!relative.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            {
                string target = Path.Combine(Root, name, relative);
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                File.Copy(file, target);
            }
        }

        return Path.Combine(Root, name);
    }

    public string CopyFixture(string fixture, string name) => Copy($"tests/ViewEngine.Applications.Tests/Fixtures/{fixture}", name);

    public void AddPackage(string folder, string package) => Replace(
        Directory.GetFiles(folder, "*.csproj").Single(),
        "</Project>",
        $"""<ItemGroup><PackageReference Include="{package}" Version="{_version}" /></ItemGroup></Project>""");

    /// <summary>All that the documentation asks of an application.</summary>
    public void AddViewEngine(string folder)
    {
        AddPackage(folder, "ViewEngine.AspNetCore");
        Replace(Path.Combine(folder, "Program.cs"), "var app = builder.Build();", "builder.Services.AddViewEngine();\nvar app = builder.Build();");
    }
}

/// <summary>Packs once for all the tests, and runs them one at a time.</summary>
[CollectionDefinition(nameof(Workspace))]
public sealed class SharedWorkspace : ICollectionFixture<Workspace>;
