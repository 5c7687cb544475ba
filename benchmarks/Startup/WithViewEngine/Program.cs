using Startup;
using ViewEngine;

await Probe.RunAsync(args, () =>
{
    var engine = new TemplateEngine(new() { Root = args[0], CacheDirectory = args.ElementAtOrDefault(2) });
    return (name, model) => engine.RenderAsync(name, model);
});
