using System.Diagnostics;

namespace ViewEngine.Applications.Tests;

/// <summary>What a program that ran to its end left behind.</summary>
internal sealed record Command(int ExitCode, string Output)
{
    public static async Task<Command> RunAsync(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(Describe(folder, program, arguments))!;
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(15));
        using var stop = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, string.Concat(streams));
    }

    /// <summary>Runs the SDK, and fails the test with its output unless it succeeds.</summary>
    public static async Task<string> DotnetAsync(string folder, params string[] arguments)
    {
        var command = await RunAsync(folder, "dotnet", arguments);
        Assert.True(command.ExitCode == 0, $"dotnet {string.Join(' ', arguments)}\n{command.Output}");
        return command.Output;
    }

    public static ProcessStartInfo Describe(string folder, string program, IEnumerable<string> arguments) => new(program, arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardOutput = true,
        RedirectStandardError = true,

        // A build node that stays alive would keep the redirected streams open.
        Environment = { ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_CLI_UI_LANGUAGE"] = "en" },
    };
}
