using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace ViewEngine.Applications.Tests;

/// <summary>A web application in a process of its own, on a free port of 127.0.0.1.</summary>
internal sealed partial class Server : IDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string> _log = new();
    private readonly TaskCompletionSource<Uri> _listening = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private Server(ProcessStartInfo start)
    {
        _process = new() { StartInfo = start };
        _process.OutputDataReceived += (_, line) => Read(line.Data);
        _process.ErrorDataReceived += (_, line) => _log.Enqueue(line.Data ?? "");
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public string Log => string.Join('\n', _log);

    public static async Task<Server> StartAsync(string folder, string program, params string[] arguments)
    {
        var server = new Server(Command.Describe(folder, program, [.. arguments, "--urls", "http://127.0.0.1:0"]));
        try
        {
            server.Client.BaseAddress = await server._listening.Task.WaitAsync(TimeSpan.FromMinutes(10));
            return server;
        }
        catch (Exception exception)
        {
            server.Dispose();
            throw new InvalidOperationException($"The application did not start:\n{server.Log}", exception);
        }
    }

    /// <summary>The log is written on another thread, so an entry may come after the response that caused it.</summary>
    public async Task WaitForLogAsync(string text)
    {
        for (int tries = 0; tries < 100 && !Log.Contains(text, StringComparison.Ordinal); tries++)
        {
            await Task.Delay(100);
        }

        Assert.Contains(text, Log, StringComparison.Ordinal);
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
        Client.Dispose();
    }

    [GeneratedRegex(@"Now listening on: (\S+)")]
    private static partial Regex Listening();

    private void Read(string? line)
    {
        if (line is null)
        {
            _listening.TrySetCanceled();
            return;
        }

        _log.Enqueue(line);
        if (Listening().Match(line) is { Success: true } match)
        {
            _listening.TrySetResult(new(match.Groups[1].Value));
        }
    }
}
