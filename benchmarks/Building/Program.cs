using System.Diagnostics;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Benchmarks;

// The time of our source generator on 800 views, relative to the SDK's Razor generator alone. They take turns.
const int WarmUp = 6;
const int Rounds = 7;

string razorCompiler = Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>().Single().Value!;
var sdk = Assembly.LoadFrom(razorCompiler).GetType("Microsoft.NET.Sdk.Razor.SourceGenerators.RazorSourceGenerator")!;
var ours = Assembly.Load("ViewEngine.Generator").GetType("ViewEngine.Generator.ViewEngineGenerator")!;
var project = new ViewProject(razorCompiler);

List<(double Sdk, double Ours)> rounds = [];
for (int round = 0; round < WarmUp + Rounds; round++)
{
    rounds.Add((Seconds(sdk), Seconds(ours)));
}

rounds.RemoveRange(0, WarmUp);
Console.WriteLine($"Medians of {Rounds} rounds, for {project.Files.Count - 1} views.");
Console.WriteLine($"SDK: {Median(round => round.Sdk):F2} s. ViewEngine: {Median(round => round.Ours / round.Sdk):F2} times that.");

double Median(Func<(double Sdk, double Ours), double> measure) => rounds.Select(measure).Order().ElementAt(Rounds / 2);

double Seconds(Type generatorType)
{
    var generator = (IIncrementalGenerator)Activator.CreateInstance(generatorType)!;
    var driver = CSharpGeneratorDriver.Create([generator.AsSourceGenerator()], project.Files, ViewProject.ParseOptions, project);
    var compilation = ViewProject.CreateCompilation();
    GC.Collect();
    var clock = Stopwatch.StartNew();
    var result = driver.RunGenerators(compilation).GetRunResult();
    double seconds = clock.Elapsed.TotalSeconds;
    return result.Diagnostics.IsEmpty && result.Results[0].GeneratedSources.Length >= project.Files.Count
        ? seconds
        : throw new InvalidOperationException($"{generatorType.Name} failed: {result.Diagnostics.FirstOrDefault()}");
}
