using System.Diagnostics;

namespace Startup;

/// <summary>The model of the measured templates.</summary>
public sealed record Order(string Number, string Customer, List<OrderLine> Lines);

public sealed record OrderLine(string Item, int Quantity, decimal Price);

/// <summary>What each engine's process does: its first render, and then one of each further template.</summary>
internal static class Probe
{
    public const int FurtherTemplates = 10;

    /// <param name="arguments">The folder, and the name that its templates start with.</param>
    /// <param name="createEngine">Makes an engine, and returns what renders with it.</param>
    public static async Task RunAsync(string[] arguments, Func<Func<string, Order, Task<string>>> createEngine)
    {
        var order = new Order("17", "Sample & Sons", [new("Posters", 40, 6.90m), new("Catalogues", 500, 2.35m)]);
        var clock = Stopwatch.StartNew();
        var render = createEngine();
        string page = await render($"{arguments[1]}0.cshtml", order);
        double first = clock.Elapsed.TotalMilliseconds;
        for (int number = 1; number <= FurtherTemplates; number++)
        {
            await render($"{arguments[1]}{number}.cshtml", order);
        }

        double further = (clock.Elapsed.TotalMilliseconds - first) / FurtherTemplates;
        bool hasRoslyn = AppDomain.CurrentDomain.GetAssemblies().Any(assembly => assembly.FullName!.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal));
        Console.Write(FormattableString.Invariant($"{first}|{further}|{hasRoslyn}|{page}"));
    }
}
