using System.Text.Json.Serialization;

namespace ViewEngine.Tests.Shared;

/// <summary>The model of every case. The browser sees <see cref="V"/> as <c>V</c> and the whole as <c>M</c>.</summary>
/// <param name="V">The value under test.</param>
public sealed record CaseModel(string V)
{
    /// <summary>Values that try each language's way out. <c>hit()</c> tells the judge that one ran.</summary>
    public static IReadOnlyList<string> HostileValues { get; } =
    [
        "word",
        "",
        "Tom & 'Jerry' say \"<hi>\"",
        "\" onclick=\"hit()\" x='' onclick='hit()",
        "x onclick=hit() `y",
        "ends in \\",
        "\\u0027\\x27\\27 &#39;&quot;%27%22",
        "</SCRIPT ></style></title></textarea></noscript></xmp></iframe>--><img src=x>",
        "<!--<script>",
        "/script ",
        "--!>]]><u>-",
        "'+hit()+'\"+hit()+\"",
        "{hit()}${hit()}`+hit()+`",
        "/;hit();/*/hit()//*",
        "\n\nhit()\r\n\u2028hit()\u2029\t\f\r",
        "Ærø 漢字 🚀 1+1 \u00A0\u0085\uFEFF\uFFFF",
        "amp;lt;#60;",
        "k=v&w=%41+%zz#h?q/[a-z]|(.*)$",
        "\u0001 jAvA\nscRipt\t:hit()",
        "data:text/html,<script>hit()</script>",
        "//evil.example/a",
        "/\\evil.example",
        "\t/evil.example",
        "@evil.example:80/",
        "https://evil.example/a.js",
        "0;top:7px;}p{top:7px",
        "a);top:7px;b:url(",
        "..",
        "%2E%2e/.%2e/x",
        "a, b 2x,",
        " ",
    ];

    public bool Yes { get; } = true;

    public bool No { get; }

    public string Null { get; }

    public string Empty { get; } = "";

    public int Three { get; } = 3;

    public int Negative { get; } = -4;

    public double Fraction { get; } = 1234.5;

    public decimal Price { get; } = -0.75m;

    public string Zip { get; } = "00501";

    public string Site { get; } = "https://store.example:8443";

    public string Markup { get; } = "<i title=\"q\" lang='en'>A &amp; B</i>";

    public IReadOnlyList<string> Words { get; } = ["it's", "</script>", "\"c\""];

    public IReadOnlyList<string> None { get; } = [];

    public CasePerson Person { get; } = new("D'Arcy </script><!--", [1, 2.5]);

    [JsonIgnore]
    public string Malformed { get; } = "a\0b\uD800c\uDC00";

    /// <summary>Stands for code that fails in the middle of the output.</summary>
    public string Fail() => throw new InvalidOperationException(V);
}

public sealed record CasePerson(string Name, IReadOnlyList<double> Scores);
