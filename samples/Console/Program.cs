using System.Globalization;
using Receipts;

// The first argument is the customer's website. Try javascript:alert(1).
var order = new Order(
    "A&B/1042",
    "Example <Tea> Room",
    args is [var website, ..] ? website : "https://tearoom.example",
    [new("Sencha, 100 g", 2, 8.50m), new("Teapot \"Köln\"", 1, 34m)]);

// Templates.Receipt is generated from Templates/Receipt.cshtml. Another type of model would not compile.
var receipt = Templates.Receipt.With(new()
{
    Culture = CultureInfo.InvariantCulture,
    Escaping = new() { OnBlocked = Console.Error.WriteLine },
});
await using var output = Console.OpenStandardOutput();
await receipt.RenderAsync(output, order);
