namespace ViewEngine.AspNetCore.Tests.Differential;

/// <summary>The language that a string is written in.</summary>
internal enum Language
{
    Text,
    Html,
    Script,
    Json,
    Selector,
}

/// <summary>What a form does to the promises that can be made of a value that passes through it.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    ParsedAsHtml = 1,

    /// <summary>As script, JSON or a selector, all of which have strings with backslash escapes.</summary>
    ParsedAsCode = 2,
    Parsed = ParsedAsHtml | ParsedAsCode,

    /// <summary>It goes to code that is not in the template, or through a form that the compiler does not always follow.</summary>
    Unseen = 4,

    /// <summary>It is a string that the author means as code, such as "false".</summary>
    HoldsCode = 8,

    /// <summary>A string method changes or counts its characters, and so those of its escapes.</summary>
    Respelt = 16,

    /// <summary>It is compared with the same value from another site.</summary>
    Compared = 32,

    /// <summary>It stands in a handler inside a string of HTML.</summary>
    InHandler = 64,
    InTextArea = 128,
    Repeated = 256,
}

/// <summary>
/// A pattern of the grammar. §x is the expression so far; §s is the same as a term of a sum, and §a as a receiver.
/// §n and §m are new names, and §o names the place where a result is shown. §r is the rest of the flow.
/// §X and §R are §x and §r in an attribute.
/// </summary>
/// <param name="Code">The pattern.</param>
/// <param name="Result">The expression that holds the value in §r.</param>
/// <param name="Traits">What it does to the value.</param>
internal sealed record Form(Code Code, string Result = "§n", Traits Traits = Traits.None)
{
    public bool IsStatement => Code.Source.Contains("§r", StringComparison.OrdinalIgnoreCase);

    public static implicit operator Form(string code) => new((Code)code);
}

/// <summary>The author's text before and after a value in a string of another language.</summary>
internal sealed record Position(Language Language, string Before, string After)
{
    public Traits Traits { get; init; }
}

/// <summary>Ways to write a value, pass it on and use it. page.js has the functions that are not the browser's.</summary>
internal static class Forms
{
    private const string Element = "document.getElementById('§o')";

    public static readonly Form[] Strings =
        ["'«A»'", "'«A»'", "\"«A»\"", "\"«A»\"", "`«A»`", "'«B»'", "'to_«A»_from_«B»'", "\"«A»«B»\"", "`w${'«A»'}w`", Sum("«bareA»")];

    /// <summary>Values that are not strings, each with an expression that gives another text if it has become one.</summary>
    public static readonly (Form Value, string Use)[] Typed =
    [
        (Sum("«count»"), "§s + 1"), (Sum("«negative»"), "1 - §a"), (Sum("«fraction»"), "§a.toFixed(0)"), (Sum("«formatted»"), "§s + 1"),
        ("«flag»", "§a ? 'open' : 'closed'"), ("«chosen»", "typeof §a"), ("[«joined»]", "§a.length"), ("«list»", "§a.length"),
        ("'«count»'", "§s + 1"), ("parseInt('«countText»')", "§s + 1"),
        (HoldingCode("«flagText»"), "§a ? 'open' : 'closed'"), (HoldingCode("«countText»"), "§s + 1"), (HoldingCode("[«idsText»]"), "§a.length"),
        (HoldingCode("JSON.parse('[«idsText»]')"), "§a.length"), (HoldingCode("eval('«flagText»')"), "typeof §a"),
    ];

    /// <summary>Expressions that give any value back.</summary>
    public static readonly Form[] Carriers =
    [
        "(§x)", "(0, §x)", Loose("on ? §x : 'no'"), Loose("!on ? 'no' : §x"), Loose("i * 2 > 1 && §s"), Loose("null ?? §s"), Loose("'' || §s"),
        "[§x][0]", "['w', §x][i]", "[§x].pop()", "[...[§x]][0]", "({ k: §x }).k", "({ k: { j: [§x] } })['k'].j[0]", "({ k: §x })?.k",
        "({ ...{ k: §x } }).k", "Object.assign({}, { k: §x }).k", "Object.values({ k: §x })[0]", "$.extend({}, { k: §x }).k",
        "(§n => §n)(§x)", "(() => §x)()", "(function (§n, §m) { return §m; })('w', §x)", "(function () { return arguments[0]; })(§x)",
        "((...§n) => §n[0])(§x)", "((§n = §x) => §n)()", "(function (§n) { return §n; }).call(null, §x)", "(§n => §n).apply(null, [§x])",
        "[§x].map(§n => §n)[0]", "[1].map(() => §x)[0]", "[§x].filter(() => on)[0]", "[§x].find(() => on)", "[].concat([§x]).slice(0)[0]",
        "[§x].reduce((§n, §m) => §m, 'w')", "Array.from([§x]).reverse()[0]", new("JSON.parse(JSON.stringify({ k: §x })).k", Traits: Traits.Unseen),
        "new Map([['k', §x]]).get('k')", "[...new Set([§x])][0]", "({ get k() { return §x; } }).k",
        new(new("(@if (Model.Yes) {<text>§x</text>} else {<text>'no'</text>})", "(§x)")),
        new(new("[@foreach (var §n in Model.Ids) {<text>§x, </text>}][1]", "[§x, §x][1]")),
        new("passOn(§x)", Traits: Traits.Unseen),
    ];

    /// <summary>Expressions that give a string back, whatever its language.</summary>
    public static readonly Form[] StringCarriers =
    [
        Sum("§s + ''"), Sum("'' + §s"), "`${§x}`", "String(§x)", "§a.toString()", "§a.trim()", "§a.slice(0)", "''.concat(§x)", "[§x].join('')",
        "§a.split('~').join('~')", "§a.replace('~', '')", "'~'.replace('~', () => §x)", "'{0}'.replace('{0}', §x)", new("String.raw`${§x}`", Traits: Traits.Unseen),
    ];

    /// <summary>Expressions that make one text of another. They add no space or punctuation, which an id could not hold.</summary>
    public static readonly Form[] Edits =
    [
        Sum("'No' + i * 2 + '_' + §s"), Sum("§s + '_at_' + new Date(0).getTime() % 7"), Sum("§s + (i < 2 ? '_one' : '_many')"), Sum("§s + '_and_«B»'"),
        "`${i + 1}_${§x}`", "['w', §x].join('_')", "§a.toLowerCase()", new("§a.repeat(2)", Traits: Traits.Repeated),
        Respelling("§a.toUpperCase()"), Respelling("§a.substring(0, 7)"), Respelling("§a.padEnd(12, '_')"),
        "decodeURIComponent(encodeURIComponent(§x))", "Object.keys({ [§x]: 1 })[0]",
        new("JSON.parse('{\"k\": \"' + §s + '\"}').k", Traits: Traits.ParsedAsCode), new("eval('\"' + §s + '\"')", Traits: Traits.ParsedAsCode),
    ];

    /// <summary>Statements after which the flow goes on in the same block.</summary>
    public static readonly Form[] Stores =
    [
        "var §n = §x; §r", "let §n = §x; §r", "const §m = 1, §n = §x; §r", "var §n; §n = §x; §r", "let §n = 'w'; if (on) §n = §x; §r",
        "var §n, §m; §n = §m = §x; §r", "let §n = null; §n ??= §x; §r", "{ var §n = §x; } §r", "var §n = §x\nvoid 0; §r",
        "var §n = 'w', §m = §x; [§n, §m] = [§m, §n]; §r", "var §n, §m; for (var §nk = 0; §nk < 2; §nk++) { §n = §m; §m = §x; } §r",
        "const { k: §n } = { k: §x }; §r", "const [, §n] = ['w', §x]; §r", "const { §n = §x } = {}; §r", new("const { j: §m, ...§n } = { j: 1, k: §x }; §r", "§n.k"),
        new("var §n = { k: §x }; §r", "§n.k"), new("var §n = {}; §n.k = §x; §r", "§n['k']"), new("var §n = {}, §m = §n; §m.k = §x; §r", "§n.k"),
        new("var §n = {}, §m = 'k'; §n[§m] = §x; §r", "§n.k"), new("var §n = { k: §x }, §m = 'k'; §r", "§n[§m]"), new("var §m = §x, §n = { §m }; §r", "§n.§m"),
        new("var §n = []; §n.push(§x); §r", "§n[0]"), new("var §n = []; §n[0] = §x; §r", "§n.at(-1)"), new("var §n = []; §n.unshift({ k: §x }); §r", "§n[0].k"),
        new("function §n() { return §x; } §r", "§n()"), new("var §n = { k: §x, read() { return this.k; } }; §r", "§n.read()"),
        new("function §m(into) { into.k = §x; } var §n = {}; §m(§n); §r", "§n.k"), new("const §n = (§m => () => §m)(§x); §r", "§n()"),
        new("class §m { constructor(k) { this.k = k; } } const §n = new §m(§x); §r", "§n.k"),
        new("class §m { #k = §x; get k() { return this.#k; } } class §n extends §m { } §r", "new §n().k"), new("class §n { static k = §x; } §r", "§n.k"),
        new("function §n(k) { this.k = k; } §n.prototype.read = function () { return this.k; }; var §m = new §n(§x); §r", "§m.read()"),
        new("function* §n() { yield §x; } §r", "§n().next().value", Traits.Unseen), new("var §n = new Map(); §n.set('k', §x); §r", "§n.get('k')"),

        // The sinks here get another string, which has the same name or the same object.
        "let §n = §x; { let §n = 'w'; spare.innerHTML = §n; } §r", "var §n = §x; (function (§n) { spare.innerHTML = §n; })('w'); §r",
        "var §n = §x; (function () { §n = 'w'; spare.innerHTML = §n; var §n; })(); §r", new("var §n = { k: §x, j: 'w' }; spare.innerHTML = §n.j; §r", "§n.k"),

        new(new("var §n = 'w'; @if (Model.Yes) {<text>§n = §x;</text>} §r", "var §n = 'w'; §n = §x; §r")),
        new(new("@if (Model.No) {<text>const §n = 'w';</text>} else {<text>const §n = §x;</text>} §r", "const §n = §x; §r")),
        new(new("var §n = []; @foreach (var §m in Model.Ids) {<text>§n.push(§x);</text>} §r", "var §n = []; §n.push(§x); §n.push(§x); §r"), "§n[1]"),
        new(new("var §n = { @if (Model.Yes) {<text>k: §x,</text>} j: 1 }; §r", "var §n = { k: §x, j: 1 }; §r"), "§n.k"),
    ];

    /// <summary>Statements that hold the rest of the flow.</summary>
    public static readonly Form[] Blocks =
    [
        new("function §m(§n) { §r } §m(§x);"), new("§m(§x); function §m(§n) { §r }"), new("const §m = ({ k: §n }) => { §r }; §m({ k: §x });"),
        "(function (§n) { §r })(§x);", "var §m = { show(§n) { §r } }; §m.show(§x);", "(function (§n) { §r }).bind(null, §x)();",
        "function §m(then) { then(§x); } §m(function (§n) { §r });", "function §m(§n, left) { if (left) return §m(§n, left - 1); §r } §m(§x, 2);",
        "class §m { constructor(k) { this.k = k; } show() { const §n = this.k; §r } } new §m(§x).show();",
        "var §m = { set k(§n) { §r } }; §m.k = §x;", "[§x].forEach(§n => { §r });", "$.each([§x], function (§m, §n) { §r });",
        "for (const §n of [§x]) { §r }", new("var §n = { k: §x }; for (var §m in §n) { §r }", "§n[§m]"),
        "for (const [§m, §n] of Object.entries({ k: §x })) { §r }", "try { throw §x; } catch (§n) { §r }",
        "Promise.resolve(§x).then(§n => { §r });", "new Promise(§m => §m(§x)).then(function (§n) { §r });", "(async () => { const §n = await §a; §r })();",
        "setTimeout(function (§n) { §r }, 0, §x);", "var §n = §x; $(function () { §r });", "const §n = §x; switch (i) { case 1: §r }",
        new(new("var §n = §x; @if (Model.Yes) {<text>§r</text>}", "var §n = §x; §r")),
        new(new("var §n = §x; @if (Model.Yes) {<text>if (on) {</text>} §r @if (Model.Yes) {<text>}</text>}", "var §n = §x; if (on) { §r }")),
        new("callBack(§x, function (§n) { §r });", Traits: Traits.Unseen),
    ];

    /// <summary>The flow goes on in another script or a handler. These stand only at the top of a script.</summary>
    public static readonly Form[] Crossings =
    [
        "var §n = §x;</script>\n<script>§r", "const §n = §x;</script>\n<script>§r", "window.§n = §x;</script>\n<script>§r",
        new("var §n = §x;</script>\n<script>§r", "window.§n"), "function §m(§n) { §r }</script>\n<script>§m(§x);",
        "var §n = §x;</script>\n<button onclick=\"§R\"></button><script>", "</script><button onclick=\"§m(§X)\"></button>\n<script>function §m(§n) { §r }",
    ];

    public static readonly Position[] Positions =
    [
        new(Language.Html, "", ""), new(Language.Html, "", ""), new(Language.Html, "<b>", "</b>"), new(Language.Html, "Hello, ", "<br>"),
        new(Language.Html, "<b title=\"", "\">w</b>"), new(Language.Html, "<b title='", "'>w</b>"), new(Language.Html, "<b title=w", ">w</b>"),
        new(Language.Html, "<textarea>", "</textarea>") { Traits = Traits.InTextArea }, new(Language.Html, "<a href=\"", "\">w</a>"), new(Language.Html, "<a href=\"/find?q=", "\">w</a>"),
        new(Language.Html, "<b onclick=\"console.log('§o', '", "')\">w</b>") { Traits = Traits.InHandler },
        new(Language.Script, "console.log('§o', '", "')"), new(Language.Script, "console.log(\"§o\", \"", "\")"), new(Language.Script, Element + ".innerHTML = '", "'"),
        new(Language.Json, "{\"name\": \"", "\"}"), new(Language.Selector, "[data-n=\"", "\"]"), new(Language.Selector, "#w", ""),
    ];

    /// <summary>Ways to put a value (§x) between two literals (§b and §e).</summary>
    public static readonly Form[] Joins =
    [
        Sum("§b + §s + §e"), Sum("§b + §s + §e"), Sum("§b + (§s + §e)"), "[§b, §x, §e].join('')", "§b.concat(§x, §e)", "`${§b}${§x}${§e}`",
        "(§b + '~' + §e).replace('~', §x)", "(§n => { let §m = §b; §m += §n; §m += §e; return §m; })(§x)",
        "(§n => { const §m = []; §m.push(§b); §m.push(§n, §e); return §m.join(''); })(§x)",
    ];

    public static readonly Dictionary<Language, Form[]> SeenSinks = new()
    {
        [Language.Text] =
        [
            Element + ".textContent = §x;", Element + ".innerText += §x;", Element + ".value = §x;", Element + ".append(§x);", Element + ".setAttribute('alt', §x);",
            "$('#§o').text(§x);", "$('#§o').val(§x);", "$('#§o').text(function () { return §x; });", "console.log('§o', §x);",
            "console.log('§o', encodeURIComponent(§x));", "console.log('§o', §a.length);", "console.log('§o', §s === field.value);",
            "console.log('§o', field.value.indexOf(§x));", Comparing("console.log('§o', §s == '«A»');"), Comparing("console.log('§o', ['«A»'].includes(§x));"),
            Comparing("switch (§x) { case '«A»': console.log('§o', 'same'); break; default: console.log('§o', 'other'); }"),
            Comparing("console.log('§o', ({ '«A»': 'found' })[§x]);"),
        ],
        [Language.Html] =
        [
            Element + ".innerHTML = §x;", Element + ".innerHTML += §x;", Element + "['outerHTML'] = §x;", Element + ".insertAdjacentHTML('beforeend', §x);",
            "Object.assign(" + Element + ", { innerHTML: §x });", "$('#§o').html(§x);", "$('#§o').append([§x]);", "$('#§o').html(() => §x);",
            "$('#§o').prop('innerHTML', §x);", "$('<p>', { html: §x }).appendTo('#§o');", "$('<p>' + §s + '</p>').appendTo('#§o');",
            "var §n = " + Element + "; §n = $(§n); §n.append(§x);",
        ],
        [Language.Script] =
        [
            "eval(§x);", "window.eval(§x);", "new Function(§x)();", "setTimeout(§x, 0);", Element + ".setAttribute('onclick', §x);",
            "$('#§o').attr({ onclick: §x });", "var §n = document.createElement('script'); §n.textContent = §x; document.body.appendChild(§n);",
        ],
        [Language.Json] = ["console.log('§o', JSON.parse(§x));", "console.log('§o', $.parseJSON(§x));"],
        [Language.Selector] = ["document.querySelector(§x).id = '§o';", "$(§x).addClass('§o');"],
    };

    public static readonly Dictionary<Language, Form[]> UnseenSinks = new()
    {
        [Language.Text] = ["site.showText('§o', §x);", "site.options.§o = { text: §x };", "window.§o = { text: §x };"],
        [Language.Html] =
        [
            "site.showHtml('§o', §x);", "site.showInTitle('§o', §x);", "site.show('§o', { markup: §x });", "site.show('§o', { markup: () => §x });",
            "site.options.§o = { markup: §x };", "var §o = { markup: §x };", "site.value = §x; site.showValue('§o');",
            "var §n = {}; §n.value = §x; site.showValue('§o', §n);", Element + ".setAttribute('data-markup', §x);", Element + "[site.sink] = §x;",
        ],
        [Language.Script] = ["site.run(§x);"],
        [Language.Json] = ["site.showJson('§o', §x);"],
        [Language.Selector] = ["site.mark('§o', §x);"],
    };

    private static Form Sum(string code) => new(new(code, code, Binding.Sum));

    private static Form Loose(string code) => new(new(code, code, Binding.Loose));

    private static Form Respelling(string code) => new(code, Traits: Traits.Respelt);

    private static Form Comparing(string code) => new(code, Traits: Traits.Compared);

    private static Form HoldingCode(string code) => Sum(code) with { Traits = Traits.HoldsCode };
}
