using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using ViewEngine.Loading;
using ViewEngine.Models;
using ViewEngine.Rendering;
using ViewEngine.Scaffolds;
using ViewEngine.Shared;
using ViewEngine.Sources;

namespace ViewEngine;

/// <summary>
/// Finds, compiles and renders templates. Keep one for the life of the program: it keeps what it has compiled, and
/// serves any number of threads. A template that cannot be found, compiled or rendered gives a
/// <see cref="TemplateException"/>.
/// </summary>
public sealed class TemplateEngine : IDisposable
{
    private const string CompilesCode =
        "TemplateEngine compiles templates while the program runs, which a trimmed or Native AOT program cannot do. "
        + "Compile them at build time with ViewEngine.Generator, or publish without trimming.";

    private readonly RenderSettings _settings;
    private readonly JsonModelReader _models;
    private readonly bool _prefersNamespaceScaffolds;

    /// <summary>Makes an engine for strings, and for templates in the current directory.</summary>
    [RequiresDynamicCode(CompilesCode)]
    [RequiresUnreferencedCode(CompilesCode)]
    public TemplateEngine()
        : this(new())
    {
    }

    /// <summary>Makes an engine with the given options.</summary>
    /// <exception cref="DirectoryNotFoundException">The root does not exist.</exception>
    /// <exception cref="ArgumentException">An option names a script function in a form that is not known.</exception>
    [RequiresDynamicCode(CompilesCode)]
    [RequiresUnreferencedCode(CompilesCode)]
    public TemplateEngine(TemplateEngineOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (!RuntimeFeature.IsDynamicCodeSupported || ReferenceSet.IsTrimmed)
        {
            throw new PlatformNotSupportedException(CompilesCode);
        }

        Host = new(options);
        _settings = new(Host, new() { Culture = options.Culture, Services = options.Services });
        _models = new(options.Limits, options.FallbackEncoding);
        _prefersNamespaceScaffolds = options.PreferNamespaceScaffolds;
    }

    internal EngineHost Host { get; }

    /// <summary>Renders a template that takes no model.</summary>
    /// <param name="name">Its path below the root. The extension <c>.cshtml</c> may be left out.</param>
    /// <param name="cancellationToken">Stops the render.</param>
    public Task<string> RenderAsync(string name, CancellationToken cancellationToken = default) =>
        RenderAsync(name, null, cancellationToken);

    /// <summary>Renders a template to a string.</summary>
    /// <param name="name">Its path below the root. The extension <c>.cshtml</c> may be left out.</param>
    /// <param name="model">An object of any type, a dictionary or JSON.</param>
    /// <param name="cancellationToken">Stops the render.</param>
    public async Task<string> RenderAsync(string name, object? model, CancellationToken cancellationToken = default)
    {
        var template = await GetTemplateAsync<object?>(name, cancellationToken).ConfigureAwait(false);
        return await template.RenderAsync(model, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Renders Razor source to a string. The same text is compiled once.</summary>
    /// <param name="source">The template. It is code, so never build it from untrusted input.</param>
    /// <param name="model">An object of any type, a dictionary or JSON.</param>
    /// <param name="cancellationToken">Stops the render.</param>
    public async Task<string> RenderStringAsync(
        string source,
        object? model,
        CancellationToken cancellationToken = default)
    {
        var template = await CompileAsync<object?>(source, cancellationToken).ConfigureAwait(false);
        return await template.RenderAsync(model, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Renders Razor source of any kind to a string. The same text is compiled once.</summary>
    /// <param name="source">The template. It is code, so never build it from untrusted input.</param>
    /// <param name="kind">The language that it writes.</param>
    /// <param name="model">An object of any type, a dictionary or JSON.</param>
    /// <param name="cancellationToken">Stops the render.</param>
    public async Task<string> RenderStringAsync(
        string source,
        TemplateKind kind,
        object? model,
        CancellationToken cancellationToken = default)
    {
        var template = await CompileAsync<object?>(source, kind, cancellationToken).ConfigureAwait(false);
        return await template.RenderAsync(model, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Gets a template to keep, which renders to any destination and is the fastest way to render often.
    /// </summary>
    /// <param name="name">Its path below the root. The extension <c>.cshtml</c> may be left out.</param>
    /// <param name="cancellationToken">Stops the wait for the compiler.</param>
    public async Task<CompiledTemplate<TModel>> GetTemplateAsync<TModel>(
        string name,
        CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return new(await Host.GetFileAsync(name, cancellationToken).ConfigureAwait(false), _settings);
    }

    /// <summary>
    /// Gets a controller's view: that of its namespace, or else the one outside it, or else a scaffold.
    /// </summary>
    /// <param name="view">The namespace, controller and name.</param>
    /// <param name="cancellationToken">Stops the wait for the compiler.</param>
    public async Task<CompiledTemplate<TModel>> GetViewAsync<TModel>(
        ViewName view,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(view);
        string name = ViewLookup.Find(view, _prefersNamespaceScaffolds, Host.Files);
        return await GetTemplateAsync<TModel>(name, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Renders the view that <see cref="GetViewAsync"/> finds to a string.</summary>
    /// <param name="view">The namespace, controller and name.</param>
    /// <param name="model">An object of any type, a dictionary or JSON.</param>
    /// <param name="cancellationToken">Stops the render.</param>
    public async Task<string> RenderViewAsync(
        ViewName view,
        object? model,
        CancellationToken cancellationToken = default)
    {
        var template = await GetViewAsync<object?>(view, cancellationToken).ConfigureAwait(false);
        return await template.RenderAsync(model, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Compiles Razor source. It has the root's <c>_ViewImports</c>, layouts and partials, but no <c>_ViewStart</c>.
    /// </summary>
    /// <param name="source">The template. It is code, so never build it from untrusted input.</param>
    /// <param name="cancellationToken">Stops the wait for the compiler.</param>
    public async Task<CompiledTemplate<TModel>> CompileAsync<TModel>(
        string source,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        const string Name = TemplateNames.OfString;
        return new(await Host.GetStringAsync(Name, source, cancellationToken).ConfigureAwait(false), _settings);
    }

    /// <summary>Compiles Razor source of any kind.</summary>
    /// <param name="source">The template. It is code, so never build it from untrusted input.</param>
    /// <param name="kind">The language that it writes.</param>
    /// <param name="cancellationToken">Stops the wait for the compiler.</param>
    public async Task<CompiledTemplate<TModel>> CompileAsync<TModel>(
        string source,
        TemplateKind kind,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        if (!Enum.IsDefined(kind))
        {
            throw new ArgumentOutOfRangeException(nameof(kind));
        }

        // The compiler takes a template's kind from its name, such as '/(string).xml.cshtml'.
        string extension = OutputLanguages.Of(kind).Extension + TemplateNames.Extension;
        string name = Path.ChangeExtension(TemplateNames.OfString, extension);
        return new(await Host.GetStringAsync(name, source, cancellationToken).ConfigureAwait(false), _settings);
    }

    /// <summary>Compiles templates together, which is many times faster than one by one.</summary>
    /// <param name="names">Pages, layouts and partials, as paths below the root.</param>
    /// <param name="cancellationToken">Stops the wait for the compiler.</param>
    /// <returns>The errors. A broken template does not stop the others, and throws when it is asked for.</returns>
    public Task<IReadOnlyList<TemplateDiagnostic>> PrecompileAsync(
        IEnumerable<string> names,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(names);
        return Host.PrecompileAsync(names, progress: null, cancellationToken);
    }

    /// <summary>Compiles every template below the root together.</summary>
    /// <returns>The errors. A broken template does not stop the others, and throws when it is asked for.</returns>
    public Task<IReadOnlyList<TemplateDiagnostic>> PrecompileAsync(CancellationToken cancellationToken = default) =>
        PrecompileAsync(Host.Files.List(TemplateNames.Root), cancellationToken);

    /// <summary>Reads a JSON file as a model, in any Unicode encoding and with comments or trailing commas.</summary>
    /// <param name="path">A path in the file system, not below the root.</param>
    public JsonElement ReadModel(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return ReadModel(() => File.OpenRead(path), path);
    }

    /// <summary>Lets go of the compiled templates, which are unloaded once nothing else refers to them.</summary>
    public void Dispose() => Host.Dispose();

    internal JsonElement ReadModel(Func<Stream> open, string path) => _models.Read(open, path);
}
