using System.Text.RegularExpressions;
using ViewEngine.Escaping;
using ViewEngine.Policy;
using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Documentation;

/// <summary>docs/treatments.md is the specification of the table, and is not generated from it.</summary>
public partial class TreatmentsPageTests
{
    private static readonly string Page = File.ReadAllText(Path.Join(Repository.Root, "docs", "treatments.md"));

    public static TheoryData<string> Kinds => [.. Enum.GetNames<ValueKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_cell_is_as_the_page_says(string kind)
    {
        var row = Assert.Single(Rows("The table"), cells => Names(cells[0]).Contains(kind));
        var exceptions = row[2].Split("<br>", StringSplitOptions.RemoveEmptyEntries)
            .Select(Names)
            .SelectMany(names => names.Skip(1).SelectMany(Expand).Select(place => (place, names[0])))
            .ToDictionary();

        Assert.All(Enum.GetValues<Place>(), place => Assert.Equal(
            exceptions.GetValueOrDefault(place, Names(row[1]).Single()),
            TreatmentTable.Decide(Enum.Parse<ValueKind>(kind), place).ToString()));
    }

    [Fact]
    public void The_page_explains_every_kind_place_and_treatment()
    {
        Assert.Equal(Enum.GetNames<ValueKind>(), Rows("Kinds of value").SelectMany(cells => Names(cells[0])));
        Assert.Equal(Enum.GetNames<Place>(), Rows("Places").SelectMany(cells => Names(cells[0])));
        Assert.Equal(Enum.GetNames<Treatment>(), Rows("Treatments").SelectMany(cells => Names(cells[0])));
    }

    private static IEnumerable<Place> Expand(string name) => name == "any URL"
        ? [Place.LinkUrl, Place.MediaUrl, Place.CodeUrl, Place.UrlList, Place.UrlNumber, Place.UrlPart]
        : [Enum.Parse<Place>(name)];

    private static IEnumerable<string[]> Rows(string heading) =>
        Page.Split("\n## ").Single(section => section.StartsWith(heading + "\n", StringComparison.Ordinal))
            .Split('\n')
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..]);

    private static string[] Names(string cell) => [.. Name().Matches(cell).Select(match => match.Value.Trim('`'))];

    [GeneratedRegex(@"`\w+`|any URL")]
    private static partial Regex Name();
}
