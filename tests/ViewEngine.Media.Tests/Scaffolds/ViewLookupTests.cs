namespace ViewEngine.Media.Tests.Scaffolds;

public sealed class ViewLookupTests
{
    [Theory]
    [InlineData(false, "admin/event/index", "event/index", "Scaffolds/admin/index", "Scaffolds/index")]
    [InlineData(true, "admin/event/index", "Scaffolds/admin/index", "event/index", "Scaffolds/index")]
    public async Task The_first_view_that_exists_is_taken(bool prefersNamespace, params string[] order)
    {
        using var folder = new Folder { Options = { PreferNamespaceScaffolds = prefersNamespace } };
        Array.ForEach(order, name => folder[name] = name);
        var view = new ViewName("admin", "event", "index");
        foreach (string name in order)
        {
            Assert.Equal(name, await folder.Engine.RenderViewAsync(view, null));
            File.Delete(folder[name]);
        }

        Assert.Equal("<h1>List</h1>\n<p>There is nothing to list.</p>\n", await folder.Engine.RenderViewAsync(view, null));
    }

    [Fact]
    public async Task A_missing_view_lists_the_places()
    {
        using var folder = new Folder();

        var error = await Assert.ThrowsAsync<TemplateException>(() => folder.Engine.RenderViewAsync(new(null, "event", "report"), null));

        Assert.EndsWith($"The view 'event/report' was not found. Searched: {folder["event/report"]}, {folder["Scaffolds/report"]}.", error.Message);
    }

    [Theory]
    [InlineData(null, "event", "../other/page")]
    [InlineData("..", "other", "page")]
    [InlineData(null, "other", "_partial")]
    [InlineData(null, "", "page")]
    public async Task A_part_is_one_plain_name(string? space, string controller, string name)
    {
        using var folder = new Folder { ["other/page"] = "a", ["other/_partial"] = "b", ["page"] = "c" };

        Assert.Contains("plain names", (await Assert.ThrowsAsync<TemplateException>(() => folder.Engine.RenderViewAsync(new(space, controller, name), null))).Message);
    }
}
