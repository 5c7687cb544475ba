namespace ViewEngine.Hosting.Tests.Fixtures;

/// <summary>A temporary folder of templates, and an engine on it.</summary>
internal sealed class Site : IDisposable
{
    private TemplateEngine? _engine;

    public Site() => Options = new() { Root = Root, Culture = System.Globalization.CultureInfo.InvariantCulture };

    public string Root { get; } = Directory.CreateTempSubdirectory("viewengine-").FullName;

    /// <summary>Change them before the first use of <see cref="Engine"/>.</summary>
    public TemplateEngineOptions Options { get; }

    public TemplateEngine Engine => _engine ??= new(Options);

    public int Compilations => Engine.Host.Templates.Builder.Compilations;

    /// <summary>A file's text. A name without an extension is a template's.</summary>
    public string this[string name]
    {
        get => File.ReadAllText(PathOf(name));
        set => Write(name, System.Text.Encoding.UTF8.GetBytes(value));
    }

    public string PathOf(string name) => Path.GetFullPath(Path.Join(Root, Path.HasExtension(name) ? name : name + ".cshtml"));

    public void Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
    }

    public Task<string> RenderAsync(object? model = null, string name = "page") => Engine.RenderAsync(name, model);

    /// <summary>The one error of a render, with its path from the root.</summary>
    public async Task<TemplateDiagnostic> FailAsync(object? model = null, string name = "page")
    {
        var exception = await Assert.ThrowsAsync<TemplateException>(() => RenderAsync(model, name));
        var error = Assert.Single(exception.Diagnostics);
        return error with { Path = Relative(error.Path), Message = Relative(error.Message) };
    }

    public string Relative(string text) => text.Replace(Root + Path.DirectorySeparatorChar, "").Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Starts over with a new engine, as a new process would.</summary>
    public void Restart()
    {
        _engine?.Dispose();
        _engine = null;
    }

    public void Dispose()
    {
        _engine?.Dispose();
        Directory.Delete(Root, recursive: true);
    }
}
