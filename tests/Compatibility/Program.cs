using System.Globalization;
using System.Reflection;
using System.Security.Cryptography;
using Compatibility;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using ViewEngine;
using ViewEngine.AspNetCore;
using ViewEngine.Tests.Shared;

// Renders every compiled template and view with each of its models. It prints a line for each render, and on standard
// error the checksums of the ViewEngine assemblies that did the work, in the form that sha256sum checks.
CultureInfo.CurrentCulture = new(EscapingCases.Culture);
using var transcript = new Transcript(Console.OpenStandardOutput());

var escaping = new EscapingOptions { OnBlocked = report => transcript.Report(report.ToString()) };
EscapingCases.AllowedHosts.ToList().ForEach(escaping.AllowedHosts.Add);
var options = new RenderOptions { Escaping = escaping, Nonce = "N0nce", Services = new ServiceCollection().BuildServiceProvider() };

foreach (var property in typeof(Templates.Cases).GetProperties())
{
    var template = ((CompiledTemplate<CaseModel>)property.GetValue(null)).With(options);
    await transcript.RecordAsync($"template {property.Name}", Models.OfCase(property.Name), model => template.RenderAsync(model).AsTask());
}

foreach (var property in typeof(Templates.Places).GetProperties())
{
    var template = ((CompiledTemplate<object>)property.GetValue(null)).With(options);
    var inAscii = template.With(options with { Charset = System.Text.Encoding.ASCII });
    await transcript.RecordAsync($"template {property.Name}", Models.OfEveryKind, model => template.RenderAsync(model).AsTask());
    await transcript.RecordAsync($"template {property.Name} in ASCII", Models.BeyondAscii, async model =>
    {
        using var stream = new MemoryStream();
        await inAscii.RenderAsync(stream, model);
        return System.Text.Encoding.Latin1.GetString(stream.ToArray());
    });
}

var builder = WebApplication.CreateEmptyBuilder(new());
builder.WebHost.UseKestrelCore();
builder.Logging.AddProvider(transcript).AddFilter((category, _) => category == "ViewEngine");
builder.Services.AddMvc();
builder.Services.AddViewEngine(settings =>
{
    EscapingCases.AllowedHosts.ToList().ForEach(settings.AllowedHosts.Add);
    settings.Nonce = _ => "N0nce";
});

// The application is never started, so nothing listens.
await using var application = builder.Build();
var renderer = application.Services.GetRequiredService<ViewRenderer>();
foreach (var view in ((IRazorCompiledItemProvider)new CompiledRazorAssemblyPart(Assembly.GetEntryAssembly())).CompiledItems)
{
    string name = Path.GetFileNameWithoutExtension(view.Identifier);
    if (!name.StartsWith('_'))
    {
        IEnumerable<object> models = view.Identifier.StartsWith("/Views/Shared/", StringComparison.Ordinal) ? Models.OfCase(name) : Models.OfEveryKind;
        await transcript.RecordAsync($"view {name}", models, model => renderer.RenderAsync(view.Identifier, model));
    }
}

foreach (var assembly in AppDomain.CurrentDomain.GetAssemblies().Where(each => each.FullName.StartsWith("ViewEngine.", StringComparison.Ordinal)))
{
    Console.Error.WriteLine($"{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(assembly.Location)))}  {Path.GetFileName(assembly.Location)}");
}
