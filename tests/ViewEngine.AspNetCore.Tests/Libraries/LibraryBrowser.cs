using System.Text.Json;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>What observe.js saw of one output.</summary>
/// <param name="Ran">Whether <c>hit()</c> was called.</param>
/// <param name="Parsed">Whether the given string reached a parser of HTML or script as it was.</param>
/// <param name="Holds">Whether the claim is true.</param>
/// <param name="Error">The first error of a script.</param>
/// <param name="Shape">The elements and their handlers.</param>
/// <param name="Text">All text.</param>
/// <param name="Marked">Each attribute, field and part of a request that has the mark in it.</param>
public sealed record Sight(bool Ran, bool Parsed, bool Holds, string Error, string Shape, string Text, string Marked);

/// <summary>A page with the libraries that scripts give strings to.</summary>
public sealed class LibraryBrowser() : LibraryPage(
    "observe.js",
    "jquery/dist/jquery.js", "bootstrap/dist/js/bootstrap.bundle.js", "toastr/toastr.js", "sweetalert2/dist/sweetalert2.js",
    "bootbox/dist/bootbox.js", "leaflet/dist/leaflet-src.js")
{
    /// <summary>Ends each of <see cref="Values"/>, so that it can be found wherever a library puts it.</summary>
    private const string Mark = "zq";

    public static IReadOnlyList<string> Values { get; } =
    [
        .. from value in (string[])
           [
               "word", "Tom & 'Jerry' say \"<hi>\" &lt; Ærø 漢字 🚀 1+1", "<img src=x onerror=hit()><script>hit()</script>",
               "\" onclick=\"hit()\" x='' onclick='hit()' ", "'+hit()+'\"+hit()+\"`+hit()+`\\'+hit()//", "\\x3Cimg src=x onerror=hit()\\x3E",
           ]
           select value + Mark,
    ];

    protected override string Policy => $"{base.Policy}; require-trusted-types-for 'script'";

    /// <param name="html">What to add to the page.</param>
    /// <param name="given">The exact value, which scripts see as <c>given</c> and the claim as <c>V</c>.</param>
    /// <param name="claim">An expression to evaluate afterwards.</param>
    public async Task<Sight> ObserveAsync(string html, string given, string claim = "true")
    {
        string sight = await Page.EvaluateAsync<string>("page => observe(JSON.parse(page))", JsonSerializer.Serialize(new { html, given, mark = Mark, claim }));
        return JsonSerializer.Deserialize<Sight>(sight, JsonSerializerOptions.Web);
    }
}
