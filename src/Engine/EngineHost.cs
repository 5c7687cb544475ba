using System.Collections.Concurrent;
using ViewEngine.Caching;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Scripts;
using ViewEngine.CompilerServices;
using ViewEngine.Models;
using ViewEngine.Rendering;
using ViewEngine.Shared;
using ViewEngine.Sources;

namespace ViewEngine;

/// <summary>
/// Turns names into compiled templates. An answer is valid until the <see cref="ReloadClock"/> moves on.
/// </summary>
internal sealed class EngineHost : TemplateHost, IDisposable
{
    // One file has endless spellings, such as './a' and '././a'. A long one counts as several.
    private const int MaximumLookups = 50_000;
    private const int CharactersPerLookup = 64;

    private readonly ConcurrentDictionary<LookupKey, Lookup> _lookups = new();
    private readonly ReloadClock _clock;
    private readonly int _maximumSize;
    private int _lookupCount;
    private bool _disposed;

    public EngineHost(TemplateEngineOptions options)
    {
        MaximumDepth = options.Limits.PartialDepth;
        MaximumOutput = options.Limits.OutputSize ?? long.MaxValue;
        Escaping = EngineEscaping.Of(options);
        CompilerOptions = new()
        {
            Usings = options.Usings.ToArray(),
            UrlAttributes = options.UrlAttributes.ToArray(),
            ScriptAttributes = options.ScriptAttributes.ToArray(),
            MarkupFunctions = ReadFunctions(options.MarkupFunctions, nameof(options.MarkupFunctions)),
            TextFunctions = ReadFunctions(options.TextFunctions, nameof(options.TextFunctions)),
            MaximumNesting = options.Limits.Nesting,
            Sizes = options.Sizes,
        };
        Files = new(options);
        Templates = new(options, new(options, CompilerOptions, Escaping.Reminder));
        _clock = new(options.Reload);
        _maximumSize = options.Limits.TemplateSize;
    }

    public TemplateFiles Files { get; }

    public TemplateCache Templates { get; }

    public CompilerOptions CompilerOptions { get; }

    public override ValueTask<TemplateDefinition> FindAsync(
        string name,
        TemplateDefinition caller,
        CancellationToken cancellationToken) =>
        FindAsync(new LookupKey(caller.Name, name), cancellationToken);

    public override ValueTask<(TemplateDefinition Page, TemplateDefinition[] ViewStarts)> PrepareAsync(
        TemplateDefinition page,
        CancellationToken cancellationToken)
    {
        var entry = (TemplateEntry)page.Origin!;
        long epoch = _clock.AdvanceIfDue();
        return entry.Prepared is { } prepared && prepared.Epoch == epoch
            ? new((prepared.Page, prepared.ViewStarts))
            : PrepareAgainAsync(entry, epoch, cancellationToken);
    }

    public override string SourceOf(TemplateDefinition template) =>
        ((TemplateEntry)template.Origin!).Input.Source.Text;

    public override object? ToDynamic(object? value) => DynamicModel.Wrap(value);

    public override object? ToViewBag(object? value) => DynamicModel.WrapIfHidden(value);

    public override string ExplainBinding(string message) => BinderMessages.Explain(message);

    public override object? ConvertModel(object model, Type type) => ModelConverter.Convert(model, type);

    public async ValueTask<TemplateDefinition> GetFileAsync(string name, CancellationToken cancellationToken)
    {
        Begin(cancellationToken);
        try
        {
            return await FindAsync(new LookupKey(TemplateNames.Root, name), cancellationToken).ConfigureAwait(false);
        }
        catch (RenderException exception)
        {
            throw new TemplateException(new TemplateDiagnostic(exception.Code, exception.Message, name));
        }
    }

    /// <param name="name">The name that it goes by, which also gives its kind.</param>
    /// <param name="text">The Razor source.</param>
    /// <param name="cancellationToken">Stops the wait for the compiler.</param>
    public ValueTask<TemplateDefinition> GetStringAsync(string name, string text, CancellationToken cancellationToken)
    {
        Begin(cancellationToken);
        var source = new TemplateSource(name, name.TrimStart('/'), text);
        if (text.Length > _maximumSize)
        {
            throw new TemplateException(new TemplateDiagnostic(
                DiagnosticCodes.Limit,
                $"The template is longer than {_maximumSize} characters. Split it, or raise the TemplateSize limit.",
                source.Path));
        }

        var input = new TemplateInput(source, Files.ReadImports(name), IsString: true);
        return Templates.Get(input).GetDefinitionAsync(cancellationToken);
    }

    public async Task<IReadOnlyList<TemplateDiagnostic>> PrecompileAsync(
        IEnumerable<string> names,
        Action? progress,
        CancellationToken cancellationToken)
    {
        Begin(cancellationToken);
        List<TemplateDiagnostic> errors = [];
        List<TemplateInput> inputs = [];
        foreach (string name in names)
        {
            cancellationToken.ThrowIfCancellationRequested();
            try
            {
                inputs.Add(WithImports(Files.Find(name, TemplateNames.Root)));
            }
            catch (RenderException exception)
            {
                errors.Add(new(exception.Code, exception.Message, name));
            }
            catch (TemplateException exception)
            {
                errors.AddRange(exception.Diagnostics);
            }
        }

        foreach (var entry in Templates.Get(inputs))
        {
            errors.AddRange((await entry.Outcome.WaitAsync(cancellationToken).ConfigureAwait(false)).Errors);
            progress?.Invoke();
        }

        // An error in an import shows in every template below it.
        return [.. errors.Distinct()];
    }

    public void Dispose()
    {
        _disposed = true;
        _lookups.Clear();
        Templates.Clear();
        Files.Dispose();
    }

    private static string[] ReadFunctions(IList<string> patterns, string option)
    {
        foreach (string? pattern in patterns)
        {
            if (FunctionPattern.Problem(pattern ?? "") is { } problem)
            {
                throw new ArgumentException($"In {option}, {problem}");
            }
        }

        return [.. patterns];
    }

    private void Begin(CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(_disposed, typeof(TemplateEngine));
        cancellationToken.ThrowIfCancellationRequested();
        _clock.Advance();
    }

    private ValueTask<TemplateDefinition> FindAsync(LookupKey key, CancellationToken cancellationToken)
    {
        long epoch = _clock.Epoch;
        return _lookups.TryGetValue(key, out var known) && known.Epoch == epoch
            ? new(known.Definition)
            : FindAgainAsync(key, epoch, cancellationToken);
    }

    private async ValueTask<TemplateDefinition> FindAgainAsync(
        LookupKey key,
        long epoch,
        CancellationToken cancellationToken)
    {
        var entry = Templates.Get(WithImports(Files.Find(key.Name, key.Caller)));
        var definition = await entry.GetDefinitionAsync(cancellationToken).ConfigureAwait(false);
        int weight = 1 + (key.Name.Length / CharactersPerLookup);
        int count = _lookups.ContainsKey(key) ? _lookupCount : Interlocked.Add(ref _lookupCount, weight);
        if (count > MaximumLookups)
        {
            _lookups.Clear();
            _lookupCount = 0;
        }

        _lookups[key] = new(definition, epoch);
        return definition;
    }

    private async ValueTask<(TemplateDefinition, TemplateDefinition[])> PrepareAgainAsync(
        TemplateEntry entry,
        long epoch,
        CancellationToken cancellationToken)
    {
        var known = entry.Input;
        var input = known.IsString
            ? known with { Imports = Files.ReadImports(known.Source.Name) }
            : WithImports(Files.Find(known.Source.Name, TemplateNames.Root));
        var current = input.HasSameSources(known) ? entry : Templates.Get(input);
        var starts = known.IsString
            ? []
            : Templates.Get(Files.ReadViewStarts(known.Source.Name).ConvertAll(WithImports));

        var page = await current.GetDefinitionAsync(cancellationToken).ConfigureAwait(false);
        var viewStarts = new TemplateDefinition[starts.Count];
        for (int index = 0; index < viewStarts.Length; index++)
        {
            viewStarts[index] = await starts[index].GetDefinitionAsync(cancellationToken).ConfigureAwait(false);
        }

        entry.Prepared = new(page, viewStarts, epoch);
        return (page, viewStarts);
    }

    private TemplateInput WithImports(TemplateSource source) =>
        new(source, Files.ReadImports(source.Name), IsString: false);

    private readonly record struct LookupKey(string Caller, string Name);

    private sealed record Lookup(TemplateDefinition Definition, long Epoch);
}
