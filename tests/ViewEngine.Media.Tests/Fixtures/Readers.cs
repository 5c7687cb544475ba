using System.Diagnostics;
using System.Text;

namespace ViewEngine.Media.Tests.Fixtures;

/// <summary>The real programs that read scripts. Each runs in an empty temporary folder, which it must leave empty.</summary>
internal static class Readers
{
    public static async Task<string> ShellAsync(string shell, string script)
    {
        Skip.IfNot(File.Exists($"/bin/{shell}"), $"{shell} is not installed.");

        // From a pipe, a shell would read one byte at a time.
        using var folder = new Folder { ["script"] = script };
        return await RunAsync($"/bin/{shell}", [folder["script"]], "");
    }

    public static Task<string> SqlAsync(TemplateKind kind, string script) => kind == TemplateKind.PostgreSql
        ? RunAsync("psql", ["--no-psqlrc", "--quiet", "--tuples-only", "--no-align", "--set=ON_ERROR_STOP=1", $"--host={Server("VIEWENGINE_POSTGRES")}", "postgres", "tests"], script)
        : RunAsync("mariadb", ["--no-defaults", "--batch", "--raw", "--skip-column-names", "--default-character-set=utf8mb4", "--user=root", $"--socket={Server("VIEWENGINE_MARIADB")}", "tests"], script);

    private static string Server(string variable)
    {
        string socket = Environment.GetEnvironmentVariable(variable);
        Skip.If(socket is null, "There is no database server. Run the tests with: .ci/databases run dotnet test");
        return socket;
    }

    private static async Task<string> RunAsync(string program, string[] arguments, string script)
    {
        using var folder = new Folder();
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            Environment = { ["PGCLIENTENCODING"] = "UTF8", ["LC_ALL"] = "C.UTF-8" },
        });
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            await using var input = process.StandardInput;
            await input.WriteAsync(script);
        }
        catch (IOException)
        {
            // The program gave up early, and says why below.
        }

        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0 && await error is "", await error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
        return await output;
    }
}
