using System.Text;
using ViewEngine.Cli;

namespace ViewEngine.Hosting.Tests.Fixtures;

/// <summary>What one run of the command line gave.</summary>
internal sealed record Tool(int ExitCode, string Output, string Error)
{
    public static Task<Tool> RunAsync(params string[] arguments) => RunAsync(arguments, input: "");

    public static async Task<Tool> RunAsync(string[] arguments, string input = "", bool isInteractive = false, string? cache = null)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error) { IsInteractive = isInteractive, CacheDirectory = cache };
        int exitCode = await Program.RunAsync(arguments, terminal);
        return new(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
