using System.Globalization;
using ViewEngine.Benchmarks;

// Measures the packed and installed tool. Arguments: [first | memory | sizes [TOOL [TOOL TO COMPARE WITH]]]
const int Rounds = 9;
const int Sites = 5000;
const int SmallSize = 200_000;

Shape[] withSites =
[
    new("Typed values", "@{ var a = \"a<b\"; }\n", "<p>@a</p>\n"),
    new("Dynamic values", "", "<p>@Model.a</p>\n"),
    new("Dynamic attributes in one loop", "@foreach (var item in Model.items) {\n", "<a title=\"@item\">link</a>\n", "}"),
    new("An await and a local for each", "", "@{ var a# = Model.a; await Task.Yield(); }<p>@a#</p>\n"),
    new("A loop for each", "", "@foreach (var item in Model.items) {<p>@item</p>}\n"),
];
Shape[] withSizes =
[
    new("Rows of a table", "<table>", Shape.Row, "</table>"),
    new("Rows in a code block", "@if (true) {\n<table>", Shape.Row, "</table>\n}"),
    new("Lines that end in `<br>`", "", "Some text<br>\r\n"),
    new("One attribute", "<svg><path d=\"", "L# 20 ", "\"/></svg>"),
    new("One script", "<script>", "var a# = f(\"x\", 1) < 2;\n", "</script>"),
    new("XML", "<feed>", "<item><link>a</link><title>Some text</title></item>\n", "</feed>", ".xml.cshtml"),
    new("A value in each paragraph", "", "<p>Paragraph # has some text, and then the value @Model.a, and some more text after it.</p>\n"),
];

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string work = Directory.CreateTempSubdirectory("viewengine-tool-").FullName;
string model = Write("model.json", """{ "a": "a<b", "items": [1, 2] }""");
try
{
    var tool = args is [_, var given, ..] ? new(given) : InstalledTool.PackAndInstall(Path.Join(work, "tool"));
    foreach (string part in args is [var only, ..] ? [only] : (string[])["first", "memory", "sizes"])
    {
        Action<InstalledTool> measure = part switch
        {
            "first" => MeasureFirstRender,
            "memory" => MeasureMemory,
            "sizes" => MeasureSizes,
            _ => throw new ArgumentException($"There is no part named '{part}'."),
        };
        measure(tool);
    }
}
finally
{
    Directory.Delete(work, recursive: true);
}

void MeasureFirstRender(InstalledTool tool)
{
    var other = args is [_, _, var given] ? new(given) : InstalledTool.PackAndInstall(Path.Join(work, "other"), "-p:ReadyToRunPlatforms=none");
    string invoice = Path.Join(InstalledTool.Repository, "templates", "invoice");
    string[] command = ["render", $"{invoice}.cshtml", "--model", $"{invoice}.json"];
    var rounds = Enumerable.Range(0, Rounds).Select(_ => (Ours: tool.Run(NewCache(), command), Other: other.Run(NewCache(), command))).ToList();
    Console.WriteLine(
        $"The first render takes {Median(rounds.Select(round => round.Ours.Seconds)):F2} s against {Median(rounds.Select(round => round.Other.Seconds)):F2} s: "
        + $"{Median(rounds.Select(round => round.Other.Seconds / round.Ours.Seconds)):F2} times as fast, "
        + $"and {Median(rounds.Select(round => round.Other.ProcessorSeconds / round.Ours.ProcessorSeconds)):F2} by processor time.");
}

void MeasureMemory(InstalledTool tool)
{
    Console.WriteLine($"\n| {Sites} sites | Compiled | From the disk cache |\n|---|--:|--:|");
    foreach (var shape in withSites)
    {
        string cache = NewCache();
        string[] command = ["render", Write("a.cshtml", shape.Repeated(Sites)), "--model", model];
        Console.WriteLine($"| {shape.Name} | {tool.Run(cache, command).PeakMegabytes} MB | {tool.Run(cache, command).PeakMegabytes} MB |");
    }
}

void MeasureSizes(InstalledTool tool)
{
    Console.WriteLine($"\n| Template | {SmallSize / 1000} KB | Ten times that | Ratio | Peak memory |\n|---|--:|--:|--:|--:|");
    foreach (var shape in withSizes)
    {
        var (small, large) = (Render(SmallSize), Render(10 * SmallSize));
        Console.WriteLine(
            $"| {shape.Name} | {small.ProcessorSeconds:F1} s | {large.ProcessorSeconds:F1} s | {large.ProcessorSeconds / small.ProcessorSeconds:F1} | {large.PeakMegabytes} MB |");

        Cost Render(int size) => tool.Run(NewCache(), "render", Write($"a{shape.Extension}", shape.OfSize(size)), "--model", model);
    }
}

static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);

string NewCache() => Path.Join(work, Path.GetRandomFileName());

string Write(string name, string text)
{
    string path = Path.Join(work, name);
    File.WriteAllText(path, text);
    return path;
}
