namespace ViewEngine.Benchmarks;

public sealed record Fortune(int Id, string Message);

public sealed record Product(int Id, string Slug, string Campaign, string Title, string Name, decimal Price, string Description);

public sealed record Order(int Number, string Customer, string City, decimal Total);

public sealed record OrderList(string Title, Order[] Orders);

public sealed record Place(int Id, string Name, string Note, double Rating, bool IsOpen);

public sealed record CityGuide(string Title, string Introduction, Place[] Places);
