using System.Text.RegularExpressions;

namespace ViewEngine.Cli.Inspection;

/// <summary>Suggests <see cref="EscapingOptions.DefuseInterpolation"/> where a view shows Vue or AngularJS.</summary>
internal static partial class InterpolationAdvice
{
    public const string Code = "VE1009";
    public const string Title = "A framework may run {{ }} in a value";

    private const string InTag = """<[a-zA-Z](?:"[^"]*"|'[^']*'|[^<>"'])*?\s""";
    private const string InScriptTag = @"<script\s[^<>]*?[/""'=]";

    /// <returns>One finding for all, or null. AngularJS comes first, since its choice covers Vue.</returns>
    public static Finding? For(IReadOnlyList<InspectedTemplate> templates) =>
        Find(templates, InterpolatingFramework.AngularJS, AngularSigns())
        ?? Find(templates, InterpolatingFramework.Vue, VueSigns());

    private static Finding? Find(IEnumerable<InspectedTemplate> all, InterpolatingFramework framework, Regex signs)
    {
        foreach (var template in all.Where(each => each.IsHtml && each.Framework < framework))
        {
            string text = Comments().Replace(template.Text, comment => Blank().Replace(comment.Value, " "));
            if (signs.Match(text).Groups["sign"] is { Success: true } sign)
            {
                var before = text.AsSpan(0, sign.Index);
                string message = $"'{sign.Value}' shows {framework}. If it compiles the page in place, it runs what "
                    + "stands between {{ }} in a value, as it does under stock Razor. "
                    + $"Set the option DefuseInterpolation to {framework}.";
                int column = sign.Index - before.LastIndexOf('\n');
                return new(Level.Note, Code, message, template.Path, before.Count('\n') + 1, column);
            }
        }

        return null;
    }

    [GeneratedRegex(
        $@"{InTag}(?<sign>(?:data-)?ng-(?:app|controller|model|repeat|bind|click|if|show|init|view))[\s=>]"
        + $@"|{InScriptTag}(?<sign>angular(?:\.min)?\.js)|\b(?<sign>angular\.(?:module|bootstrap))\(")]
    private static partial Regex AngularSigns();

    [GeneratedRegex(
        $@"{InTag}(?<sign>v-(?:if|for|model|show|bind|on|cloak|text|html))[\s=>:.]"
        + $@"|{InScriptTag}(?<sign>vue(?:@@?[\w.]+|(?:\.global|\.esm-browser)?(?:\.prod|\.min)?\.js))"
        + @"|\b(?<sign>new Vue|Vue\.createApp)\(")]
    private static partial Regex VueSigns();

    [GeneratedRegex(@"@\*.*?\*@|<!--.*?-->", RegexOptions.Singleline)]
    private static partial Regex Comments();

    [GeneratedRegex(@"[^\n]")]
    private static partial Regex Blank();
}
