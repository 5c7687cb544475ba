using System.Collections.Concurrent;

namespace Pinboard.Models;

/// <summary>The pins, kept in memory until the application stops.</summary>
public sealed class PinStore
{
    private readonly ConcurrentStack<Pin> _pins = new([
        new()
        {
            Title = "</script><script>alert(1)</script>",
            Link = "javascript:alert(2)",
            Note = "This pin is an attack. Its link and color were blocked, and the rest is only text.",
            Tag = "mischief",
            Color = "red; position: fixed; inset: 0",
        },
        new() { Title = "Köln at night 🌉", Link = "https://photos.example/köln", Note = "Forty long exposures from the river bank.", Tag = "travel", Color = "rgb(79 70 229)" },
        new() { Title = "Why \"a < b\" isn't \"b > a\"", Link = "https://blog.example/operators?part=1&lang=en", Note = "Operator overloading, and its regrets.", Tag = "C# & .NET", Color = "#d97706" },
        new() { Title = "Sourdough for the impatient", Link = "https://recipes.example/sourdough", Note = "A loaf in one day, with a starter from last week.", Tag = "baking" },
    ]);

    public void Add(Pin pin) => _pins.Push(pin);

    public Pin[] Newest() => [.. _pins];
}
