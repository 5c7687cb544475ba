using ViewEngine.Shared;
using ViewEngine.Sources;

namespace ViewEngine.Cli.Rendering;

/// <summary>Renders the selected templates once.</summary>
internal sealed class RenderJob(TemplateEngine engine, TemplateSelection selection, Terminal terminal, Report report)
{
    private object? _modelFromInput;

    public TemplateSelection Selection => selection;

    public RenderOptions Options { get; init; } = new();

    /// <summary>A file, <c>-</c> for standard input, or null for no model.</summary>
    public string? ModelPath { get; init; }

    /// <summary>A file or folder, or null for standard output.</summary>
    public string? OutputPath { get; init; }

    /// <returns>The <see cref="ExitCode"/>.</returns>
    public async Task<int> RunAsync(CancellationToken cancellationToken)
    {
        report.Reset();
        try
        {
            await ReportErrorsAsync(() =>
                selection.IsFolder ? RenderFolderAsync(cancellationToken) : RenderFileAsync(cancellationToken));
        }
        finally
        {
            report.ShowProgress("");
        }

        return report.HasErrors ? ExitCode.Failed : ExitCode.Done;
    }

    private static TemplateException Unwritable(string message, string path) =>
        new(new TemplateDiagnostic(HostingCodes.UnwritableOutput, message, path));

    // Standard input can be read only once, and a watcher runs the job many times.
    private object? ReadModel() => ModelPath switch
    {
        null => null,
        "-" => _modelFromInput ??= engine.ReadModel(terminal.OpenInput, "(standard input)"),
        _ => engine.ReadModel(ModelPath),
    };

    private Task RenderFileAsync(CancellationToken cancellationToken)
    {
        bool isIntoFolder = Directory.Exists(OutputPath) || Path.EndsInDirectorySeparator(OutputPath.AsSpan());
        string? path = isIntoFolder
            ? Path.Join(OutputPath, OutputNames.For(Path.GetFileName(selection.Name)))
            : OutputPath;
        return RenderAsync(selection.Name, ReadModel(), path, cancellationToken);
    }

    private async Task RenderFolderAsync(CancellationToken cancellationToken)
    {
        object? model = ReadModel();
        var names = selection.List(engine);
        var pages = names.FindAll(name => !Path.GetFileName(name).StartsWith('_'));
        if (pages.Count == 0)
        {
            throw new TemplateException(new TemplateDiagnostic(
                DiagnosticCodes.TemplateNotFound,
                $"The folder has no {TemplateNames.Extension} file whose name has no leading '_'.",
                engine.Host.Files.PathOf(selection.Name)));
        }

        await PrecompileAsync(names, cancellationToken);

        var pathComparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        Dictionary<string, string> templatesByOutput = new(pathComparer);
        foreach (var (index, name) in pages.Index())
        {
            report.ShowProgress($"Rendering {index + 1} of {pages.Count}");
            await ReportErrorsAsync(() => RenderPageAsync(name));
        }

        Task RenderPageAsync(string name)
        {
            string path = Path.Join(OutputPath, OutputNames.For(name[selection.Name.Length..]));
            string template = engine.Host.Files.PathOf(name);
            if (templatesByOutput.TryGetValue(path, out string? other))
            {
                throw Unwritable($"It would overwrite {path}, the output of {other}. Rename one of the two.", template);
            }

            templatesByOutput.Add(path, template);
            return RenderAsync(name, model, path, cancellationToken);
        }
    }

    // Errors are left for the renders, so that a broken partial which no page uses fails nothing.
    private async Task PrecompileAsync(List<string> names, CancellationToken cancellationToken)
    {
        int compiled = 0;
        report.ShowProgress($"Compiling {names.Count} templates");
        await engine.Host.PrecompileAsync(names, ShowOneMore, cancellationToken);

        void ShowOneMore()
        {
            compiled++;
            report.ShowProgress($"Compiling {compiled} of {names.Count}");
        }
    }

    private async Task RenderAsync(string name, object? model, string? path, CancellationToken cancellationToken)
    {
        if (path is not null && IsInput(path))
        {
            throw Unwritable("The output would overwrite a template or the model. Choose another --out.", path);
        }

        var template = await engine.GetTemplateAsync<object?>(name, cancellationToken);
        try
        {
            if (path is null)
            {
                await WriteAsync(terminal.Output);
            }
            else
            {
                await OutputFile.WriteAsync(path, WriteAsync);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw Unwritable($"The output cannot be written: {exception.Message}", path ?? "(standard output)");
        }

        async Task WriteAsync(Stream stream) =>
            await template.With(Options).RenderAsync(stream, model, cancellationToken);
    }

    /// <summary>Whether the file is a template or the model, or a link to one.</summary>
    private bool IsInput(string path)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        string target = OutputFile.Resolve(path);
        return target.EndsWith(TemplateNames.Extension, StringComparison.OrdinalIgnoreCase)
            || (File.Exists(ModelPath) && target == OutputFile.Resolve(ModelPath));
    }

    private async Task ReportErrorsAsync(Func<Task> step)
    {
        try
        {
            await step();
        }
        catch (TemplateException exception)
        {
            foreach (var diagnostic in exception.Diagnostics)
            {
                report.Add(diagnostic);
            }
        }
    }
}
