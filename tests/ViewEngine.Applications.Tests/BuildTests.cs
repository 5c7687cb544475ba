namespace ViewEngine.Applications.Tests;

/// <summary>What a developer sees from <c>dotnet build</c> and at start-up.</summary>
[Collection(nameof(Workspace))]
public sealed class BuildTests(Workspace workspace)
{
    [Fact]
    public async Task Problems_show_at_their_line_and_an_unchanged_project_is_not_compiled_again()
    {
        string folder = CreateSite("It's #1 Köln");
        string view = Path.Combine(folder, "Pages", "Index.cshtml");

        File.WriteAllText(view, "@page\n<p>\n<!-- @Request.Path");
        Assert.Matches(@"It's #1 Köln.Pages.Index\.cshtml\(3,\d+\): error VE001", (await Command.RunAsync(folder, "dotnet", "build")).Output);

        File.WriteAllText(view, "@page\n<p>\n<a asp-page=\"/Index\" title=\"@missing\">@alsoMissing</a>");
        string errors = (await Command.RunAsync(folder, "dotnet", "build")).Output;
        Assert.Matches(@"Index\.cshtml\(3,\d+\): error CS0103: The name 'missing'", errors);
        Assert.Matches(@"Index\.cshtml\(3,\d+\): error CS0103: The name 'alsoMissing'", errors);

        File.WriteAllText(view, "@page\n@{ string? none = null; }\n<p>@none.Length</p>");
        Assert.Matches(@"Index\.cshtml\(3,\d+\): warning CS8602", await Command.DotnetAsync(folder, "build"));
        Assert.Contains("Skipping target \"CoreCompile\"", await Command.DotnetAsync(folder, "build", "--verbosity", "normal"));
    }

    [Fact]
    public async Task A_wrong_model_and_a_handler_that_native_aot_cannot_read_are_build_errors()
    {
        string folder = workspace.CopyFixture("MinimalApi", "WrongModel");
        workspace.AddViewEngine(folder);
        Workspace.Replace(Path.Combine(folder, "Program.cs"), "Templates.Report.ToResult(rows)", "Templates.Report.ToResult(\"rows\")");

        Assert.Matches(@"Program\.cs\(\d+,\d+\): error CS", (await Command.RunAsync(folder, "dotnet", "build")).Output);

        Workspace.Replace(Path.Combine(folder, "Program.cs"), "IResult (string", "(string");
        Assert.Matches(@"Program\.cs\(8,\d+\): error VE0044", (await Command.RunAsync(folder, "dotnet", "build")).Output);
    }

    [Fact]
    public async Task An_application_whose_views_stock_razor_compiled_does_not_start()
    {
        string folder = CreateSite("Unprotected");
        await Command.DotnetAsync(folder, "build", "--output", "built", "-p:ViewEngineCompileViews=false");

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() => Server.StartAsync(folder, "dotnet", "built/Site.dll"));
        Assert.Contains("VE0040", failure.Message);
    }

    [Fact]
    public async Task With_runtime_compilation_a_published_application_follows_edits()
    {
        string folder = CreateSite("Reloading");
        workspace.AddPackage(folder, "ViewEngine.AspNetCore.RuntimeCompilation");
        Workspace.Replace(Path.Combine(folder, "Program.cs"), "AddViewEngine()", "AddViewEngineRuntimeCompilation()");
        await Command.DotnetAsync(folder, "publish", "--output", folder + "-published");
        using var server = await Server.StartAsync(folder, "dotnet", Path.Combine(folder + "-published", "Site.dll"));
        Assert.Contains("First", await server.Client.GetStringAsync("/"));

        File.WriteAllText(Path.Combine(folder, "Pages", "Index.cshtml"), "@page\n<a href='@Request.Query[\"to\"]'></a><a asp-page='/Index'>Second</a>");
        string page = "";
        for (int tries = 0; tries < 300 && !page.Contains("Second"); tries++)
        {
            await Task.Delay(100);
            page = await server.Client.GetStringAsync("/?to=javascript:alert(1)");
        }

        Assert.Equal("<a href='about:invalid#blocked'></a><a href=\"/\">Second</a>", page);
    }

    private string CreateSite(string name)
    {
        string folder = workspace.CopyFixture("OnePage", name);
        workspace.AddViewEngine(folder);
        return folder;
    }
}
