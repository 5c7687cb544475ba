using System.Text.Json.Serialization;
using MinimalApi;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.Configure<ViewEngine.AspNetCore.ViewEngineOptions>(options => options.JsonOptions = Guests.Default.Options);
var app = builder.Build();
app.MapGet("/hello", IResult (string name, string link) => Templates.Guests.SayHello.ToResult(new Guest(name, link)));
app.MapGet("/report", (int rows, int failAt) => Report(Count(rows, failAt)));
app.Run();

static IResult Report(IEnumerable<int> rows) => Templates.Report.ToResult(rows);

static IEnumerable<int> Count(int rows, int failAt)
{
    try
    {
        for (int row = 0; row < rows; row++)
        {
            yield return row == failAt ? throw new InvalidOperationException("This row fails.") : row;
        }
    }
    finally
    {
        Console.WriteLine($"The report of {rows} rows has stopped.");
    }
}

internal sealed record Guest(string Name, string Link);

[JsonSerializable(typeof(Guest))]
internal sealed partial class Guests : JsonSerializerContext;
