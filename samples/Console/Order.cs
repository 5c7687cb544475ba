namespace Receipts;

internal sealed record Order(string Number, string Customer, string Website, OrderLine[] Lines)
{
    public decimal Total => Lines.Sum(line => line.Quantity * line.Price);
}

internal sealed record OrderLine(string Product, int Quantity, decimal Price);
