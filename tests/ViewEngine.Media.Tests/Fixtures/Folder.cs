namespace ViewEngine.Media.Tests.Fixtures;

/// <summary>A temporary folder of templates.</summary>
internal sealed class Folder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("viewengine-media-").FullName;

    public TemplateEngineOptions Options { get; } = new();

    public string this[string name]
    {
        get => Path.Join(Root, name + ".cshtml");
        set
        {
            Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
            File.WriteAllText(this[name], value);
        }
    }

    public TemplateEngine Engine => field ??= new(WithRoot());

    public Task<string> RenderAsync(string name, object model = null) => Engine.RenderAsync(name, model);

    public async Task<TemplateDiagnostic> ErrorAsync(string name, object model = null) =>
        Assert.Single((await Assert.ThrowsAsync<TemplateException>(() => RenderAsync(name, model))).Diagnostics);

    public void Dispose()
    {
        Engine.Dispose();
        Directory.Delete(Root, recursive: true);
    }

    private TemplateEngineOptions WithRoot()
    {
        Options.Root = Root;
        return Options;
    }
}
