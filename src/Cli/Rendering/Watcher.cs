using System.Collections.Concurrent;
using ViewEngine.Sources;

namespace ViewEngine.Cli.Rendering;

/// <summary>
/// Runs a job again whenever a file changes that it read, or looked for and did not find. It polls, which also works on
/// the mounted folders of containers and virtual machines.
/// </summary>
internal sealed class Watcher(RenderJob job, TemplateEngine engine, Terminal terminal)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(150);

    private readonly ConcurrentDictionary<string, FileStamp> _stamps = new();

    /// <summary>Runs until it is cancelled.</summary>
    public async Task<int> RunAsync(CancellationToken cancellationToken)
    {
        engine.Host.Files.Observer = Observe;
        try
        {
            while (true)
            {
                _stamps.Clear();
                if (job.ModelPath is not (null or "-"))
                {
                    Observe(job.ModelPath);
                }

                var names = job.Selection.List(engine);
                int exitCode = await job.RunAsync(cancellationToken);
                string outcome = exitCode == ExitCode.Done ? "Rendered" : "Failed";
                terminal.Error.WriteLine($"{outcome} at {DateTime.Now:HH:mm:ss}. Watching for changes; Ctrl+C stops.");
                do
                {
                    await Task.Delay(Interval, cancellationToken);
                }
                while (IsUnchanged(names));
            }
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            return ExitCode.Done;
        }
    }

    /// <summary>Whether each observed file has its old stamp, and no template has come or gone.</summary>
    private bool IsUnchanged(List<string> names) =>
        _stamps.All(file => FileStamp.Of(file.Key) == file.Value) && names.SequenceEqual(job.Selection.List(engine));

    private void Observe(string path) => _stamps.GetOrAdd(path, FileStamp.Of);
}
