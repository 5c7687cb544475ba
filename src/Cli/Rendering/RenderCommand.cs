using System.CommandLine;
using System.Globalization;
using System.Text;
using ViewEngine.Compiler.Scripts;
using ViewEngine.Escaping;

namespace ViewEngine.Cli.Rendering;

/// <summary><c>viewengine render</c>: its options, and what they mean to the engine.</summary>
internal sealed class RenderCommand : Command
{
    private readonly Terminal _terminal;

    private readonly Argument<string> _path = new("FILE|FOLDER")
    {
        Description = "A template, or a folder whose templates without a leading '_' are all rendered.",
    };

    private readonly Option<string> _model = new("--model", "-m")
    {
        HelpName = "FILE|-",
        Description = "The model as a JSON file, or '-' for standard input.",
    };

    private readonly Option<string> _out = new("--out", "-o")
    {
        HelpName = "PATH",
        Description = "The file to write instead of standard output; for a folder, the folder to write into.",
    };

    private readonly Option<string> _root = new("--root")
    {
        HelpName = "FOLDER",
        Description = "Where layouts and partials are found. The default is the folder given, or the file's own.",
    };

    private readonly Option<string> _culture = new("--culture")
    {
        HelpName = "NAME",
        Description = "The culture for numbers and dates, such as de-DE. The default is the invariant one.",
    };

    private readonly Option<string> _charset = new("--charset")
    {
        HelpName = "NAME",
        Description = "The charset of the output, such as us-ascii or shift_jis. The default is UTF-8.",
    };

    private readonly Option<string> _encoding = new("--encoding")
    {
        HelpName = "NAME",
        Description = "The code page of input files that are not Unicode, such as windows-1252.",
    };

    private readonly Option<string[]> _allowHost = new("--allow-host")
    {
        HelpName = "HOST",
        Description = "A host from which a value may load scripts and styles. May be repeated.",
    };

    private readonly Option<bool> _stockCompatible = new("--stock-compatible")
    {
        Description = "Gives scripts what views written for stock Razor expect, where the intent cannot be seen.",
    };

    private readonly Option<InterpolatingFramework?> _defuseInterpolation = new("--defuse-interpolation")
    {
        Description = "The framework that compiles the page in place, which must find no {{ in a value.",
    };

    private readonly Option<string[]> _markupFunction = new("--markup-function")
    {
        HelpName = "PATTERN",
        Description = "A script function of your own that parses a string as HTML: 'app.notify(1)'. May be repeated.",
    };

    private readonly Option<string[]> _textFunction = new("--text-function")
    {
        HelpName = "PATTERN",
        Description = "A script function of your own that takes a string as text. May be repeated.",
    };

    private readonly Option<string[]> _limit = new("--limit")
    {
        HelpName = "NAME=NUMBER",
        Description = $"Sets a limit: {LimitOption.Names}. May be repeated.",
    };

    private readonly Option<bool> _watch = new("--watch")
    {
        Description = "Renders again whenever a template or the model changes.",
    };

    private readonly Option<bool> _noCache = new("--no-cache")
    {
        Description = "Neither reads nor writes the cache of compiled templates.",
    };

    public RenderCommand(Terminal terminal)
        : base("render", "Renders a template, or a folder of them.")
    {
        _terminal = terminal;
        Add(_path);
        Option[] options =
        [
            _model, _out, _root, _culture, _charset, _watch, _encoding, _allowHost, _stockCompatible,
            _defuseInterpolation, _markupFunction, _textFunction, _limit, _noCache,
        ];
        foreach (var option in options)
        {
            Add(option);
        }

        SetAction(RunAsync);
    }

    private static CultureInfo FindCulture(string? name)
    {
        try
        {
            return name is null
                ? CultureInfo.InvariantCulture
                : CultureInfo.GetCultureInfo(name.Replace('_', '-'), predefinedOnly: true);
        }
        catch (CultureNotFoundException)
        {
            throw new UsageException(
                $"'{name}' is not a culture that this system knows. Give a name such as de-DE or en-GB.");
        }
    }

    private static Encoding? FindEncoding(string? name)
    {
        try
        {
            return name is null ? null : OutputCharset.FindEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"'{name}' is not an encoding. Give a name such as windows-1252 or shift_jis.");
        }
    }

    private static RenderOptions WithCharset(string? name)
    {
        try
        {
            return new() { Charset = FindEncoding(name) };
        }
        catch (NotSupportedException exception)
        {
            throw new UsageException(exception.Message);
        }
    }

    private static string[] ReadFunctions(ParseResult parsed, Option<string[]> option)
    {
        string[] patterns = parsed.GetValue(option) ?? [];
        return patterns.Select(FunctionPattern.Problem).FirstOrDefault(problem => problem is not null) is { } first
            ? throw new UsageException($"In {option.Name}, {first}")
            : patterns;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        var selection = TemplateSelection.Of(parsed.GetRequiredValue(_path), parsed.GetValue(_root));
        var (model, output, watch) = (parsed.GetValue(_model), parsed.GetValue(_out), parsed.GetValue(_watch));
        string? mistake = (selection.IsFolder, output) switch
        {
            _ when model is "" || output is "" => "A path is empty.",
            (true, null or "-") => "A folder needs --out, the folder to write into.",
            (true, _) when File.Exists(output) =>
                $"'{output}' is a file, and a folder's templates need a folder to be written into.",
            _ => null,
        };
        if (mistake is not null)
        {
            throw new UsageException(mistake);
        }

        var report = new Report(_terminal);
        var options = new TemplateEngineOptions
        {
            Root = selection.Root,
            Culture = FindCulture(parsed.GetValue(_culture)),
            FallbackEncoding = FindEncoding(parsed.GetValue(_encoding)),
            Limits = LimitOption.Parse(parsed.GetValue(_limit) ?? []),
            Reload = watch,
            CacheDirectory = parsed.GetValue(_noCache) ? null : _terminal.CacheDirectory,
            StockCompatible = parsed.GetValue(_stockCompatible),
            DefuseInterpolation = parsed.GetValue(_defuseInterpolation),
            MarkupFunctions = ReadFunctions(parsed, _markupFunction),
            TextFunctions = ReadFunctions(parsed, _textFunction),
            Escaping = { OnBlocked = report.Add },
        };
        Array.ForEach(parsed.GetValue(_allowHost) ?? [], options.Escaping.AllowedHosts.Add);

        using var engine = new TemplateEngine(options);
        var job = new RenderJob(engine, selection, _terminal, report)
        {
            Options = WithCharset(parsed.GetValue(_charset)),
            ModelPath = model,
            OutputPath = output is "-" ? null : output,
        };
        return watch
            ? await new Watcher(job, engine, _terminal).RunAsync(cancellationToken)
            : await job.RunAsync(cancellationToken);
    }
}
