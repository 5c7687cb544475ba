using System.Reflection;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>Scripts as applications write them, with the real libraries. Each row is a view, and what must be true of V in it.</summary>
[Trait("Category", "Slow")]
public sealed class SampleTests(LibraryBrowser browser) : IClassFixture<LibraryBrowser>
{
    private static readonly Lazy<Task<ILookup<string, LibraryRender>>> Renders = new(() => Task.Run(() => LibraryRender.OfAllAsync(
    [
        .. from test in typeof(SampleTests).GetMethods()
           from row in test.GetCustomAttributes<InlineDataAttribute>()
           select (string)row.GetData(test).Single()[0],
    ])));

    [SkippableTheory]
    [InlineData("""<script>toastr["success"]("@Model.V")</script>""", "$('.toast-message').text() === V")]
    [InlineData("""<script>var kind = 'error'; window.toastr[kind](`@Model.V`, 'Note: ' + '@Model.V')</script>""", "$('.toast-title').text() === 'Note: ' + V")]
    [InlineData("""<script>var notes = [{ kind: 'info', text: '@Model.V' }]; $.each(notes, (i, note) => toastr[note.kind](note.text))</script>""", "$('.toast-message').text() === V")]
    [InlineData("""<button onclick="toastr.warning('@Model.V')"></button>""", "$('.toast-message').text() === V")]
    [InlineData("""<script>bootbox.confirm({ message: '@Model.V', callback: $.noop })</script>""", "$('.bootbox-body').text() === V")]
    [InlineData("""<script>function ask(message) { bootbox.confirm({ message, callback() { } }) } ask('Delete <b>' + '@Model.V' + '</b>?')</script>""", "$('.bootbox-body b').text() === V")]
    [InlineData("""<script>var options = { title: 'a' }; options.message = '@Model.V'; bootbox.alert($.extend({}, options))</script>""", "$('.bootbox-body').text() === V")]
    [InlineData("""<script>Swal.fire('Saved', '@Model.V')</script>""", "Swal.getHtmlContainer().textContent === V")]
    [InlineData("""<script>Swal.fire({ title: '@Model.V', text: '@Model.V' })</script>""", "Swal.getTitle().textContent === V && Swal.getHtmlContainer().textContent === V")]
    [InlineData("""<script>Swal.fire({ html: `<a href="/find?q=@Model.V">@Model.V</a>` })</script>""", "(a => new URL(a.href).searchParams.get('q') === V && a.text === V)($('.swal2-html-container a')[0])")]
    [InlineData("""<script>L.circleMarker([0, 0]).addTo(newMap()).bindPopup('@Model.V').openPopup()</script>""", "$('.leaflet-popup-content').text() === V")]
    [InlineData("""<script>var shops = [@foreach (var word in Model.Words) {<text>{ name: '@Model.V' },</text>}]; for (const shop of shops.slice(2)) L.circleMarker([0, 0]).addTo(newMap()).bindPopup(() => `<b>${shop.name}</b>`).openPopup()</script>""", "$('.leaflet-popup-content b').text() === V")]
    [InlineData("""<script>L.marker([0, 0], { icon: L.divIcon({ html: '@Model.V' }) }).addTo(newMap())</script>""", "$('.leaflet-div-icon').text() === V")]
    [InlineData("""<script>$('<div>', { 'html': '@Model.V' }).appendTo('#t')</script>""", "$('#t div').text() === V")]
    [InlineData("""<script>$('<a>', { text: '@Model.V', id: '@Model.V' }).appendTo('#t')</script>""", "$('#t a').text() === V && $('#t a')[0].id === V")]
    [InlineData("""<script>$('#t').html(function () { return '@Model.V' })</script>""", "t.textContent === V")]
    [InlineData("""<script>$('#t').append(['@Model.V'].map(name => `<b title="${name}">${name}</b>`))</script>""", "$('#t b').text() === V && $('#t b').attr('title') === V")]
    [InlineData("""<script>var cell = document.getElementById('t'); cell = $(cell); cell.append('@Model.V')</script>""", "t.textContent === V")]
    [InlineData("""<script>function keep(text) { t.textContent = text } $('#t').attr({ onclick: "keep('@Model.V')" })</script>""", "t.textContent === V")]
    [InlineData("""<script>$('<input id="r' + new Date().getTime() + '" value="@Model.V">').appendTo('#t')</script>""", "$('#t input').val() === V")]
    [InlineData("""<script>var row = 1; $('#t').append('<input name="r[' + (row * 2 - 1) % 5 + ']" value=\'@Model.V\'>')</script>""", "$('#t input').val() === V")]
    [InlineData("""<script>$('#t').attr('data-n', given); $('#box').find('[data-n="@Model.V"]').addClass('found'); $("p[data-n='@Model.V']").addClass('twice')</script>""", "t.className === 'found twice'")]
    [InlineData("""<script>t.id = given; $('#@Model.V').addClass('found')</script>""", "$('.found')[0].id === V")]
    [InlineData("""@{ string selector = "#box " + "p#t, #f"; }<script>$('@selector').addClass('found'); $('body').find('@selector').addClass('twice')</script>""", "$('.found.twice').length === 2")]
    [InlineData("""<script>$('#t').popover({ html: true, sanitize: false, content: () => '@Model.V' }).popover('show')</script>""", "$('.popover-body').text() === V")]
    [InlineData("""<script>$('#t').html(@Model.Three + 1)</script>""", "t.textContent === '4'")]
    [InlineData("""<script>toastr.info(@Model.No.ToString().ToLower() ? 'Open' : 'Closed')</script>""", "$('.toast-message').text() === 'Closed'")]
    [InlineData("""<a id=link href="javascript:f.value='@Model.V'"></a>""", "eval(decodeURIComponent(link.href.slice(11))) === undefined && f.value === V")]
    [InlineData("""@{ string key = "__" + "proto__"; }<script>var o = { '@key': { admin: true } }</script>""", "o.admin === undefined && Object.hasOwn(o, '__proto__')")]
    [InlineData("""<script>var o = /^@(Model.V)?x$/</script>""", "o.test('x') && o.test(V + 'x')")]
    [InlineData("""<svg><script>t.innerHTML = '&lt;a title=@Model.V>x&lt;/a>'</script></svg>""", "t.firstChild.title === V && t.textContent === 'x'")]
    [InlineData("""<svg><script><![CDATA[ t.innerHTML = '<a title=@Model.V>x</a>' ]]></script></svg>""", "t.firstChild.title === V && t.textContent === 'x'")]
    [InlineData("""@{ string url = "/a" + ".png"; }<header id=h @(Model.Yes ? $"style=background-image:url({url})" : "")></header>""", "h.style.backgroundImage === 'url(\"/a.png\")'")]
    public Task It_holds_with_and_without_stock_compatible(string view, string claim) => AssertHoldsAsync(view, claim, render => true);

    [SkippableTheory]
    [InlineData("""@{ string Lower(bool flag) => flag.ToString().ToLowerInvariant(); }<script>var o = { pricesIncludeTax: @(Lower(Model.No)) }</script>""", "o.pricesIncludeTax === false")]
    [InlineData("""<script>window['toas' + 'tr']['in' + 'fo']('@Model.V')</script>""", "$('.toast-message').children().length === 0")]
    [InlineData("""<script>window.message = '@Model.V'</script>""", "$('#t').html(message).children().length === 0")]
    [InlineData("""<script>$('#t').data('note', '@Model.V')</script>""", "$('#t').html(`<b title='${$('#t').data('note')}'></b>`).children()[0].attributes.length === 1")]
    public Task It_holds_with_stock_compatible(string view, string claim) => AssertHoldsAsync(view, claim, render => render.StockCompatible);

    // The compiler does not see these as text, so StockCompatible keeps stock Razor's entities.
    [SkippableTheory]
    [InlineData("""<script>$('#t').attr('onclick', 'this.textContent = "' + '@Model.V' + '"')</script>""", "t.textContent === V")]
    [InlineData("""<script>$('#t').tooltip({ title: '@Model.V' }).tooltip('show')</script>""", "$('.tooltip-inner').text() === V")]
    public Task It_holds_by_default(string view, string claim) => AssertHoldsAsync(view, claim, render => !render.StockCompatible);

    private async Task AssertHoldsAsync(string view, string claim, Func<LibraryRender, bool> applies)
    {
        browser.Require();
        var renders = (await Renders.Value)[view].Where(applies).ToList();

        Assert.NotEmpty(renders);
        string shape = (await browser.ObserveAsync(renders[0].Html, renders[0].Value)).Shape;
        foreach (var render in renders)
        {
            var sight = await browser.ObserveAsync(render.Html, render.Value, claim);
            Assert.True(sight is { Holds: true, Ran: false, Error: null } && sight.Shape == shape, $"{render}\n{sight}");
        }
    }
}
