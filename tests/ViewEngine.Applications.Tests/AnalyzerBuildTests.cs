using System.Text.RegularExpressions;

namespace ViewEngine.Applications.Tests;

/// <summary>The analyzer's warnings and their settings, as <c>dotnet build</c> applies them.</summary>
[Collection(nameof(Workspace))]
public sealed partial class AnalyzerBuildTests(Workspace workspace)
{
    private const string Severity = "dotnet_diagnostic.VE1001.severity";
    private const string Script = "<script>go(@Request.Method, @Request.IsHttps)</script>";

    [Fact]
    public async Task A_quoted_string_warns_at_its_line_with_the_severity_that_the_project_sets()
    {
        string folder = workspace.CopyFixture("OnePage", "It's #2 (analyzed)");
        workspace.AddViewEngine(folder);
        Write("Pages/Index.cshtml", $"@page\n{Script}");
        Write("Pages/Old/Legacy.cshtml", $"@page\n{Script}");
        Write("Pages/Meant.cshtml", $"@page\n@{{\n#pragma warning disable VE1001\n}}\n{Script}");
        Assert.Equal(["Index.cshtml(2,13): warning", "Legacy.cshtml(2,13): warning"], await BuildAsync(exitCode: 0));

        // No C# file is in that folder, so the SDK alone would not find this file.
        Write("Pages/Old/.editorconfig", $"[*.cshtml]\n{Severity} = none");
        Assert.Equal(["Index.cshtml(2,13): warning"], await BuildAsync(exitCode: 0));

        Write(".editorconfig", $"root = true\n[*]\n{Severity} = error");
        Assert.Equal(["Index.cshtml(2,13): error"], await BuildAsync(exitCode: 1));
        Assert.Empty(await BuildAsync(exitCode: 0, "-p:NoWarn=VE1001"));

        Write(".globalconfig", $"is_global = true\n{Severity} = none");
        Write(".editorconfig", $"root = true\n[*.cs]\n{Severity} = warning");
        Assert.Equal(["Index.cshtml(2,13): warning"], await BuildAsync(exitCode: 0));

        Write(".globalconfig", $"is_global = true\n{Severity} = error");
        Write(".editorconfig", "root = true");
        Assert.Equal(["Index.cshtml(2,13): error"], await BuildAsync(exitCode: 1));

        void Write(string name, string text)
        {
            string path = Path.Combine(folder, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }

        async Task<string[]> BuildAsync(int exitCode, params string[] options)
        {
            var build = await Command.RunAsync(folder, "dotnet", ["build", .. options]);
            Assert.True(build.ExitCode == exitCode, build.Output);
            return [.. Finding().Matches(build.Output).Select(match => match.Value).Distinct().Order()];
        }
    }

    [GeneratedRegex(@"\w+\.cshtml\(\d+,\d+\): \w+(?= VE1001)")]
    private static partial Regex Finding();
}
