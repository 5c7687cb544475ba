using RazorLight;
using Startup;

await Probe.RunAsync(args, () =>
{
    var engine = new RazorLightEngineBuilder().UseFileSystemProject(args[0]).UseMemoryCachingProvider().Build();
    return (name, model) => engine.CompileRenderAsync(name, model);
});
