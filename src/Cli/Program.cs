using System.CommandLine;
using System.CommandLine.Invocation;
using ViewEngine.Cli.Inspection;
using ViewEngine.Cli.Rendering;

namespace ViewEngine.Cli;

internal static class Program
{
    /// <summary>Runs one command line, and returns its <see cref="ExitCode"/>.</summary>
    public static async Task<int> RunAsync(
        string[] arguments,
        Terminal terminal,
        CancellationToken cancellationToken = default)
    {
        var root = new RootCommand("Renders Razor templates, escaping each value for the place where it stands.")
        {
            new RenderCommand(terminal),
            new CheckCommand(terminal),
            new ExplainCommand(terminal),
        };

        // A path may start with '@', which would otherwise name a file of arguments.
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is ParseErrorAction)
            {
                var mistakes = parsed.Errors.Select(error => error.Message);
                throw new UsageException(string.Join(Environment.NewLine, mistakes));
            }

            var configuration = new InvocationConfiguration
            {
                Output = terminal.Text,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };
            return await parsed.InvokeAsync(configuration, cancellationToken);
        }
        catch (UsageException exception)
        {
            string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            terminal.Error.WriteLine($"viewengine: {exception.Message}");
            terminal.Error.WriteLine($"Run 'viewengine {command}--help' for the usage.");
            return ExitCode.WrongUsage;
        }
        catch (TemplateException exception)
        {
            terminal.Error.WriteLine(exception.Message);
            return ExitCode.Failed;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"viewengine: {exception.Message}");
            return ExitCode.Failed;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        finally
        {
            terminal.Text.Flush();
        }
    }

    private static Task<int> Main(string[] arguments)
    {
        if (arguments is ["render", ..])
        {
            BinderWarmUp.Start();
        }

        return RunAsync(arguments, Terminal.OfProcess());
    }
}
