namespace ViewEngine.Hosting.Tests.Fixtures;

public sealed record Person(string Name, int Age = 0)
{
    public object? Extra { get; init; }

    internal string Nickname => Name[..1];
}

public sealed record Box<T>(T Content);

public sealed class Greeter(string greeting)
{
    public string Greet(string name) => $"{greeting}, {name}";
}

public abstract class ShoutingTemplate<TModel> : Template<TModel>
{
    protected string Shout() => $"{Model}!".ToUpperInvariant();
}

internal sealed record Hidden(string Name)
{
    internal int Length => Name.Length;

    public string Greet(string greeting, string end = "!") => $"{greeting} {Name}{end}";

    internal sealed record Inner<T>(T Value);
}
