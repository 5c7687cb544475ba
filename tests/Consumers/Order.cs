namespace Shop;

internal sealed record Order(string Customer, string[] Lines)
{
    public static Order Sample { get; } = new("O'Neil & Sons", ["Köln"]);
}
