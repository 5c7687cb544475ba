using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Benchmarks;

// The time of our source generator on 800 views, relative to the SDK's Razor generator alone. They take turns.
const int WarmUp = 6;
const int Rounds = 15;

string razorCompiler = Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>().Single().Value!;
var project = new ViewProject(razorCompiler);
if (args is ["sizes"])
{
    ReportSizes();
    return;
}

if (args is [var only])
{
    Console.WriteLine(Seconds(only).ToString(CultureInfo.InvariantCulture));
    return;
}

Console.WriteLine($"Medians of {Rounds} rounds, for {project.Files.Count - 1} views.");
Report("In a new process", SecondsInNewProcess, warmUp: 0);
Report("In a warm process", Seconds, WarmUp);

static void Report(string name, Func<string, double> seconds, int warmUp)
{
    var rounds = Enumerable.Range(0, warmUp + Rounds).Select(_ => (Sdk: seconds("sdk"), Ours: seconds("ours"))).ToList()[warmUp..];
    double sdk = rounds.Select(round => round.Sdk).Order().ElementAt(Rounds / 2);
    double ratio = rounds.Select(round => round.Ours / round.Sdk).Order().ElementAt(Rounds / 2);
    Console.WriteLine($"{name}, the SDK takes {sdk:F2} s, and ViewEngine {ratio:F2} times that.");
}

// One large view. Ours includes the SDK's time, so the difference is our own.
void ReportSizes()
{
    const int SmallCount = 200;
    (string Name, string Line)[] shapes =
    [
        ("Rows of a table", "<tr><td class=\"a\">Some text</td><td><a href=\"/x/y\">link</a></td></tr>\n"),
        ("Two values in each paragraph", "<p title=\"@Model.A\">Some text, and then the value @Model.B</p>\n"),
        ("An `if` on each line", "@if (Model.A) {<p>Some text in the block</p>}\n"),
    ];
    Console.WriteLine("| View | Lines | The SDK | ViewEngine |\n|---|--:|--:|--:|");
    foreach (var (name, line) in shapes)
    {
        // The first is for warming up.
        foreach (var (index, count) in new[] { SmallCount, SmallCount, 10 * SmallCount }.Index())
        {
            project = new(razorCompiler) { Files = [new ViewProject.View("Large.cshtml", string.Concat(Enumerable.Repeat(line, count)))] };
            string row = $"| {name} | {count} | {Seconds("sdk"):F2} s | {Seconds("ours"):F2} s |";
            if (index > 0)
            {
                Console.WriteLine(row);
            }
        }
    }
}

static double SecondsInNewProcess(string name)
{
    using var process = Process.Start(new ProcessStartInfo("dotnet", [Assembly.GetExecutingAssembly().Location, name]) { RedirectStandardOutput = true })!;
    return double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
}

double Seconds(string name)
{
    var generatorType = name == "sdk"
        ? Assembly.LoadFrom(razorCompiler).GetType("Microsoft.NET.Sdk.Razor.SourceGenerators.RazorSourceGenerator")!
        : Assembly.Load("ViewEngine.Generator").GetType("ViewEngine.Generator.ViewEngineGenerator")!;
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
