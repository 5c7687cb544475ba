using System.Diagnostics;
using System.Globalization;
using System.Reflection;

// Times the first render of new processes, from before the engine is made until the page is there.
// The engines take turns, so that a busy machine slows all of them alike.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
int rounds = args is [var count] ? int.Parse(count, CultureInfo.InvariantCulture) : 9;
var build = Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>().ToDictionary(pair => pair.Key, pair => pair.Value!);
string work = Directory.CreateTempSubdirectory("viewengine-startup-").FullName;
try
{
    Console.WriteLine($"Medians of {rounds} new processes each, on {Environment.ProcessorCount} cores.\n");
    Console.WriteLine("| Model | Engine | First render | Ratio | Each further template | Loads Roslyn |\n|---|---|--:|--:|--:|---|");
    Compare("typed", "@model Startup.Order\n");
    Compare("dynamic", "");
}
finally
{
    Directory.Delete(work, recursive: true);
}

void Compare(string model, string directive)
{
    string template = File.ReadAllText(Path.Join(build["Folder"], "Templates", "order.cshtml"));
    for (int number = 0; number <= 10; number++)
    {
        File.WriteAllText(Path.Join(work, $"{model}{number}.cshtml"), $"{directive}{template}<!-- {number} -->");
    }

    (string Name, Func<Sample> Run)[] engines =
    [
        ("RazorLight 2.3.1", () => Run("WithRazorLight", work, model)),
        ("ViewEngine", () => Run("WithViewEngine", work, model)),
        ("ViewEngine, disk cache", () => Run("WithViewEngine", work, model, Path.Join(work, "cache"))),
    ];

    // The first round fills the disk cache and the system's, and is not counted.
    var samples = Enumerable.Range(0, rounds + 1).Select(_ => Array.ConvertAll(engines, engine => engine.Run())).ToList()[1..];
    if (samples.SelectMany(round => round).DistinctBy(sample => sample.Page).Count() > 1)
    {
        throw new InvalidOperationException("The engines rendered different pages.");
    }

    foreach (var (index, engine) in engines.Index())
    {
        Console.WriteLine(
            $"| {model} | {engine.Name} | {Median(round => round[index].First):F0} ms | {Median(round => round[index].First / round[0].First):F2} "
            + $"| {Median(round => round[index].Further):F1} ms | {(samples.Exists(round => round[index].HasRoslyn) ? "yes" : "no")} |");
    }

    double Median(Func<Sample[], double> measure) => samples.Select(measure).Order().ElementAt(rounds / 2);
}

Sample Run(string program, params string[] arguments)
{
    string path = Path.Join(build["Folder"], program, build["Output"], program + ".dll");
    using var process = Process.Start(new ProcessStartInfo("dotnet", [path, .. arguments]) { RedirectStandardOutput = true })!;
    string output = process.StandardOutput.ReadToEnd();
    process.WaitForExit();
    return output.Split('|', 4) is [var first, var further, var hasRoslyn, var page]
        ? new(double.Parse(first, CultureInfo.InvariantCulture), double.Parse(further, CultureInfo.InvariantCulture), bool.Parse(hasRoslyn), page)
        : throw new InvalidOperationException($"{program} failed.");
}

internal sealed record Sample(double First, double Further, bool HasRoslyn, string Page);
