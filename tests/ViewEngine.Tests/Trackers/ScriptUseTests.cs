using ViewEngine.Compiler;
using ViewEngine.Compiler.Scripts;

namespace ViewEngine.Tests.Trackers;

/// <summary>The class that the analysis of scripts gives each value. The escaping cases show what is then written.</summary>
public class ScriptUseTests
{
    private static readonly CompilerOptions Options = new()
    {
        MarkupFunctions = ["app.notify(1.message)", "showDialog", "*.bodyHtml="],
        TextFunctions = ["app.notify(1.icon)", "toastr.info(1)", "escapeHtml"],
    };

    [Theory]
    [InlineData("e.textContent = '@v'", "text")]
    [InlineData("var s = '@v'; $('#a').val(s.trim()); alert(`${s}!`)", "text")]
    [InlineData("$.ajax({ url: '@v', data: { ids: ['@v'] }, note: '@v' })", "text text unseen")]
    [InlineData("$.get('@v', function (page) { e.innerHTML = page; })", "text")]
    [InlineData("e.innerHTML = await load('@v'); load('@v').then(page => e.innerHTML = page)", "unseen unseen", "module")]
    [InlineData("e.innerHTML = '<a href=\"?q=' + encodeURIComponent('@v') + '\">'", "text")]
    [InlineData("e.setAttribute('id', '@v'); e.setAttribute('data-a', '@v'); e.setAttribute(name, '@v')", "text unseen unseen")]
    [InlineData("if ('@v' === 'a' || $('#a').val() == '@v' || other == '@v') f()", "text text unseen")]
    [InlineData("(function () { var s = '@v'; if (s) console.log(s); })()", "text")]
    [InlineData("{\"name\": \"@v\"}", "text", "application/ld+json")]
    public void A_string_is_text_only_if_every_use_is(string script, string classes, string type = "") =>
        Assert.Equal(classes, ClassesIn($"<script type='{type}'>{script}</script>"));

    [Theory]
    [InlineData("<script>var s = '@v';</script>")]
    [InlineData("<script>var s = '@v'; if (s) console.log(s);</script>")]
    [InlineData("<script>var s = '@v'; e.textContent = s; show(s);</script>")]
    [InlineData("<script>window.s = '@v'; e.textContent = s;</script>")]
    [InlineData("<script>var o = { s: '@v' }; e.textContent = o.s; start(o);</script>")]
    [InlineData("<script>start(function () { return '@v'; });</script>")]
    [InlineData("<script>var s = '@v'; e.textContent = s;</script><script>not JavaScript</script>")]
    [InlineData("<script>e.textContent = '@v'; not JavaScript</script>")]
    [InlineData("<script>with (e) { textContent = '@v'; }</script>")]
    [InlineData("<script type=module>export const s = '@v'; e.textContent = s;</script>")]
    [InlineData("<script type='application/json'>{\"html\": \"@v\"}</script>")]
    [InlineData("<script>$('#a').tooltip({ title: '@v' });</script>")]
    public void A_string_that_other_code_can_get_is_not_seen(string template) => Assert.Equal("unseen", ClassesIn(template));

    [Theory]
    [InlineData("e.innerHTML = '@v'; eval(\"f('@v')\"); JSON.parse('[\"@v\"]'); $('#@v'); import('/@v')", "Html Code Json Selector Url")]
    [InlineData("$('@v'); $('<b>' + '@v'); document.querySelector('@v')", "Html Html Selector")]
    [InlineData("$('<p><textarea>' + format('@v')); $('<p title=\"' + format('@v')); $('<!--' + format('@v'))", "Html Html Html")]
    [InlineData("$('#a').tooltip({ title: '@v', html: true })", "Html")]
    [InlineData("var say = toastr.error; say('@v'); (function (q) { q('#a').html('@v'); })(jQuery)", "Html Html")]
    [InlineData("var own = { html(s) { e.textContent = s; } }; own.html('@v')", "text")]
    [InlineData("app.notify({ message: '@v', icon: '@v', other: '@v' }); showDialog(1, '@v'); a.bodyHtml = '@v'", "Html text unseen Html Html")]
    [InlineData("toastr.info('@v', '@v')", "text Html")]
    [InlineData("function escapeHtml(s) { return s.replace(/</g, '&lt;'); } e.innerHTML = escapeHtml('@v')", "text")]
    [InlineData("function show(target) { (target || {}).innerHTML = '@v'; }", "Html")]
    public void The_table_and_the_applications_entries_name_the_parser(string script, string classes) =>
        Assert.Equal(classes, ClassesIn($"<script>{script}</script>"));

    [Theory]
    [InlineData("e.innerHTML = s; e.textContent = s", true)]
    [InlineData("e.innerHTML = '<a href=\"?q=' + s + '\">' + s", true)]
    [InlineData("e.innerHTML = s; eval(\"f('\" + s + \"')\")", true)]
    [InlineData("e.innerHTML = '<a href=\"' + s + '\" title=\"' + s + '\">' + s", false)]
    [InlineData("e.innerHTML = s; console.log(s); show(s)", false)]
    [InlineData("$.post('/', { body: '<b>' + s + '</b>' })", false)]
    public void Uses_are_mixed_if_no_encoding_is_exact_for_all(string script, bool isMixed) =>
        Assert.Equal(isMixed, Assert.Single(UsesIn($"<script>var s = '@v'; {script}</script>")).IsMixed);

    [Theory]
    [InlineData("<script>f('@v')</script>", true)]
    [InlineData("<script>eval(\"f('@v')\")</script>", true)]
    [InlineData("<script>f(@v)</script>", false)]
    [InlineData("<a onclick=\"f('@v')\"></a>", false)]
    [InlineData("<svg><script>f('@v')</script></svg>", false)]
    public void Stock_razors_entities_are_lost_only_where_they_arrived(string template, bool losesEntities) =>
        Assert.Equal(losesEntities, Assert.Single(UsesIn(template)).LosesEntities);

    [Theory]
    [InlineData("-(", ")", 900)]
    [InlineData("[", "]", 400)]
    [InlineData("f(function () { return ", " })", 400)]
    public void A_script_that_nests_too_deeply_is_not_seen(string open, string close, int depth)
    {
        string nested = string.Concat(Enumerable.Repeat(open, depth)) + "1" + string.Concat(Enumerable.Repeat(close, depth));

        Assert.Equal("unseen", ClassesIn($"<script>e.textContent = '@v'; x = {nested};</script>"));
    }

    [Fact]
    public void A_string_that_opens_in_a_long_text_is_read_again()
    {
        string filler = string.Concat(Enumerable.Repeat("f(1);\n", 500));
        var source = new TemplateSource("/a.cshtml", "a.cshtml", $"<script>{filler}e.innerHTML = '@v';{filler}f('@v');{filler}</script>");

        var sites = TemplateCompiler.Compile(source, [], Options).Sites;

        Assert.Equal(["TextInHtml", "TextInSingleQuotedJavaScript"], sites.Select(site => site.Encoders[0].ToString()));
    }

    [Fact]
    public void A_long_chain_needs_no_deep_stack()
    {
        string appended = string.Concat(Enumerable.Repeat("h += '<i>' + n + '</i>';\n", 5000));
        string sum = string.Concat(Enumerable.Repeat(" + n", 5000));

        Assert.Equal("Html", ClassesIn($"<script>var h = '@v'{sum};\n{appended}e.innerHTML = h;</script>"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("*")]
    [InlineData("*.*")]
    [InlineData("a..b")]
    [InlineData("f()")]
    [InlineData("f(0)")]
    [InlineData("f(1.)")]
    [InlineData("f(1?html)")]
    [InlineData("f (1)")]
    public void A_malformed_pattern_has_a_message(string pattern) =>
        Assert.StartsWith($"'{pattern}' does not name a script function.", FunctionPattern.Problem(pattern), StringComparison.Ordinal);

    private static string ClassesIn(string template) => string.Join(' ', UsesIn(template).Select(use => use.Class switch
    {
        UseClass.Text => "text",
        UseClass.NotSeen => "unseen",
        _ => use.Language.ToString(),
    }));

    private static IEnumerable<ScriptUse> UsesIn(string template)
    {
        var result = TemplateCompiler.Compile(new("/a.cshtml", "a.cshtml", template), [], Options);
        Assert.Empty(result.Diagnostics);
        return result.Sites.Select(site => site.Use);
    }
}
