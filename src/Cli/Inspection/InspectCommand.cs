using System.CommandLine;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Scripts;

namespace ViewEngine.Cli.Inspection;

/// <summary>
/// What <c>check</c> and <c>explain</c> share: they analyse templates without their C# types, a build or a render.
/// </summary>
internal abstract class InspectCommand : Command
{
    private readonly Argument<string> _path = new("FILE|FOLDER")
    {
        Description = "A template, or a folder such as an application's Views.",
    };

    private readonly Option<string> _root = new("--root")
    {
        HelpName = "FOLDER",
        Description = "Where the _ViewImports files start. The default is the folder given, or the file's own.",
    };

    private readonly Option<string[]> _urlAttribute = new("--url-attribute")
    {
        HelpName = "NAME",
        Description = "One of your own attributes that holds a URL. May be repeated.",
    };

    private readonly Option<string[]> _scriptAttribute = new("--script-attribute")
    {
        HelpName = "NAME",
        Description = "One of your own attributes that holds a script. May be repeated.",
    };

    private readonly Option<string[]> _markupFunction = new("--markup-function")
    {
        HelpName = "PATTERN",
        Description = "A script function that parses a string as HTML, such as 'app.notify(1)'. May be repeated.",
    };

    private readonly Option<string[]> _textFunction = new("--text-function")
    {
        HelpName = "PATTERN",
        Description = "A script function that takes a string as text. May be repeated.",
    };

    private readonly Option<bool> _stockCompatible = new("--stock-compatible")
    {
        Description = "The application renders with StockCompatible, so leave out what that settles.",
    };

    private readonly Option<InterpolatingFramework> _defuseInterpolation = new("--defuse-interpolation")
    {
        Description = "The application renders with DefuseInterpolation, so leave out the advice to set it.",
    };

    private readonly Option<string> _format = new("--format")
    {
        Description = "The form of the report.",
        DefaultValueFactory = _ => "text",
    };

    protected InspectCommand(string name, string description, string[] formats, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        _format.AcceptOnlyFromAmong(formats);
        Add(_path);
        Option[] options =
        [
            _format, _root, _urlAttribute, _scriptAttribute, _markupFunction, _textFunction, _stockCompatible,
            _defuseInterpolation,
        ];
        foreach (var option in options)
        {
            Add(option);
        }

        SetAction(Run);
    }

    protected Terminal Terminal { get; }

    protected abstract void Report(List<InspectedTemplate> templates, string format);

    private static InspectedTemplate Inspect(TemplateEngine engine, string name, CompilerOptions options)
    {
        var files = engine.Host.Files;
        try
        {
            var source = files.Read(name) ?? throw NotFound(files.PathOf(name));
            var result = TemplateCompiler.Compile(source, files.ReadImports(name), options);
            return new(source.Path, source.Text, result.Sites, [.. result.Diagnostics.Select(Finding.Of)]);
        }
        catch (TemplateException exception)
        {
            return new(files.PathOf(name), Text: "", Sites: [], [.. exception.Diagnostics.Select(Finding.Of)]);
        }
    }

    private static TemplateException NotFound(string path) =>
        new(new TemplateDiagnostic(Shared.DiagnosticCodes.TemplateNotFound, "The template was not found.", path));

    private static string[] FunctionsOf(ParseResult parsed, Option<string[]> option)
    {
        string[] patterns = parsed.GetValue(option) ?? [];
        return patterns.Select(FunctionPattern.Problem).OfType<string>().FirstOrDefault() is { } problem
            ? throw new UsageException($"In {option.Name}, {problem}")
            : patterns;
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_path);
        var selection = TemplateSelection.Of(path, parsed.GetValue(_root));
        using var engine = new TemplateEngine(new() { Root = selection.Root });
        var options = engine.Host.CompilerOptions with
        {
            AssumesTagHelpers = true,
            UrlAttributes = parsed.GetValue(_urlAttribute) ?? [],
            ScriptAttributes = parsed.GetValue(_scriptAttribute) ?? [],
            MarkupFunctions = FunctionsOf(parsed, _markupFunction),
            TextFunctions = FunctionsOf(parsed, _textFunction),
        };

        // A check that found nothing to look at must not pass.
        var names = selection.List(engine);
        if (names is [])
        {
            throw new UsageException($"There is no template in '{path}'.");
        }

        bool isStockCompatible = parsed.GetValue(_stockCompatible);
        var framework = parsed.GetValue(_defuseInterpolation);
        var templates = names.AsParallel().AsOrdered()
            .Select(name => Inspect(engine, name, options))
            .Select(template => template with { IsStockCompatible = isStockCompatible, Framework = framework })
            .ToList();
        Report(templates, parsed.GetRequiredValue(_format));
        return templates.Exists(template => template.Errors.Count > 0) ? ExitCode.Failed : ExitCode.Done;
    }
}
