using Shop;
using ViewEngine;

using var engine = new TemplateEngine(new TemplateEngineOptions { Root = "templates", CacheDirectory = args.FirstOrDefault() });
Console.Write(await engine.RenderAsync("order", Order.Sample));

var compilers = AppDomain.CurrentDomain.GetAssemblies()
    .Select(assembly => assembly.GetName().Name)
    .Where(name => name is "Microsoft.CodeAnalysis" or "Microsoft.AspNetCore.Razor.Language");
Console.Error.Write($"compilers loaded: {compilers.Count()}");
