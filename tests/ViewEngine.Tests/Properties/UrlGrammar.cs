using CsCheck;
using static ViewEngine.Tests.Properties.Grammar;

namespace ViewEngine.Tests.Properties;

/// <summary>A template with one URL, whose host the author has ended.</summary>
/// <param name="Place">The markup around the URL, with '§' for it.</param>
/// <param name="Url">The URL.</param>
/// <param name="Host">A regular expression for each host and port that the author allows.</param>
internal sealed record UrlTemplate(string Place, Markup Url, string Host)
{
    public string Source => Place.Replace("§", Url.Source, StringComparison.Ordinal);
}

/// <summary>URLs with several values, under branches and loops, in each kind of place.</summary>
internal static class UrlGrammar
{
    /// <summary>The host of the page.</summary>
    public const string Site = "site.example";

    private static readonly Gen<string> Place = Gen.OneOf(
        "<a href=\"§\">x</a>",
        "<a href=' § ' download>x</a>",
        "<form action=\"§\"></form>",
        "<iframe src=\"§\"></iframe>",
        "<img src=\"§\">",
        "<img srcset=\"/a.png 1x, § 2x\">",
        "<a ping=\"/a § /b\">x</a>",
        "<meta http-equiv=\"refresh\" content=\"9; url=§\">",
        "<meta http-equiv=\"refresh\" content=\"9;URL='§'\">",
        "<p style=\"background-image: url('§')\"></p>",
        "<style>p { background-image: url(§) }</style>",
        "<!--[if mso]><a href=\"§\">x</a><![endif]-->");

    private static readonly Gen<string> CodePlace = Gen.OneOf("<script src=\"§\"></script>", "<link href=\"§\" rel=\"stylesheet\">", "<embed src=\"§\">");

    private static readonly Gen<Markup> Empties = Either(Any(""), Any(""), Run(Role("Nothing")));

    private static readonly Gen<Markup> AuthorsStart = Any("https://", "http://", "//", "HTTPS://", "https:", "https:/");

    private static readonly Gen<Markup> Start = Either(
        AuthorsStart,
        AuthorsStart,
        Form("§://", Role("Scheme")),
        Form("http§://", Role("S")),
        Any("https://ann@@", "https://ann:a.b@@"),
        Form("https://§:§@@", Role("User")));

    private static readonly Gen<Markup> Labels = Run(Either(Forms(Role("Label"), "§.", "app-§.", "app§.", "§-§."), Any("www.")));

    private static readonly Gen<Markup> Tail = Gen.Select(
        Empties,
        Either(
            Any("", "/", "/a"),
            Role("Rest"),
            Forms(Role("Path"), "§", "§§", "§/a", "§.png", "§/", "§?a=1"),
            Form("§-§", Role("Path"), Role("Word")),
            Form("§.§", Role("Path"), Role("Word")),
            Form("§?q=§#§", Run(Role("Path")), Role("Word"), Role("Segment")),
            Form("/§/§", Role("Segment"), Role("Word"))),
        (empties, rest) => empties + rest);

    private static readonly Gen<(Markup Text, string Pattern)> Subdomain = Gen.OneOf<(Markup, string)>(
        Labels.Select(labels => (labels + "static.example", @"(.*\.)?static\.example")),
        Role("Prefix").Select(prefix => (prefix + "static.example", @"(.*\.)?static\.example")));

    private static readonly Gen<(Markup Text, string Pattern)> Name = Gen.OneOf(
        ((Markup)"store.example", @"store\.example"),
        // Only the web's schemes decode a host.
        ((Markup)"store。example", @"store(\.|%e3%80%82)example"),
        ((Markup)"store%2Eexample", @"store(\.|%2e)example"),
        // Digits may number a machine.
        ((Markup)"intranet", @"intranet\d*"),
        ((Markup)"192.0.2.1", @"192\.0\.2\.1"),
        ((Markup)"[2001:db8::1]", @"\[2001:db8::1\]"));

    private static readonly Gen<(Markup Text, string Pattern)> Port = Gen.Frequency(
        (4, Any("").Select(none => (none, @"(:\d+)?"))),
        (1, Any(":8080").Select(port => (port, ":8080"))),
        (1, Form(":§", Role("Port")).Select(port => (port, @"(:\d+)?"))));

    public static Gen<UrlTemplate> Template { get; } = Gen.Frequency(
        (12, Absolute(Place, Start, Gen.OneOf<(Markup, string)>(Name, Subdomain), Port)),
        (2, Absolute(CodePlace, AuthorsStart, Name, Port.Where(port => !port.Text.Source.Contains('@')))),
        // The tests' options allow each subdomain of this host.
        (1, Absolute(CodePlace, Any("https://", "//"), Labels.Select(labels => ("a." + labels + "static.example", @".*\.static\.example")), Any("").Select(none => (none, "")))),
        (2, Gen.Select(Gen.OneOf<string>(Place, CodePlace), Empties, Run(Forms(Role("Segment"), "§", "§/", "a")), (place, empties, path) =>
            new UrlTemplate(place, "/" + empties + path, Site))));

    private static Gen<Markup> Role(string role) => Gen.Const(Markup.Expression($"Model[\"{role}\"]", $"«{role}»"));

    private static Gen<UrlTemplate> Absolute(Gen<string> places, Gen<Markup> starts, Gen<(Markup Text, string Pattern)> names, Gen<(Markup Text, string Pattern)> ports) =>
        Gen.Select(places, starts, names, ports, Tail, (place, start, name, port, tail) =>
            new UrlTemplate(place, start + name.Text + port.Text + tail, name.Pattern + port.Pattern))
            // In "http://intranet@(a).@b" the author has not ended the host: the last value may be its domain.
            .Where(template => !(template.Url.Meant.Contains("intranet«") && template.Url.Meant.Contains("».«Word»")));
}
