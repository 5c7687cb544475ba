using System.Net;

namespace ViewEngine.Applications.Tests;

/// <summary>Standalone templates publish with Native AOT without a warning, and run.</summary>
[Collection(nameof(Workspace))]
public sealed class NativeAotTests(Workspace workspace)
{
    [Fact]
    public async Task The_console_sample_runs_without_asp_net_core()
    {
        string folder = workspace.Copy("samples/Console", "Receipts");
        Workspace.Replace(
            Path.Combine(folder, "Receipts.csproj"),
            """<Import Project="../../src/Generator.Package/FromSource.targets" />""",
            "<PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>true</ImplicitUsings><PublishAot>true</PublishAot></PropertyGroup>");
        workspace.AddPackage(folder, "ViewEngine.Generator");

        var run = await Command.RunAsync(folder, await PublishAsync(folder, "Receipts"), "javascript:alert(1)");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("<title>Receipt A&amp;B/1042</title>", run.Output);
        Assert.Contains("<a href=\"about:invalid#blocked\">Example &lt;Tea&gt; Room</a>", run.Output);
        Assert.Contains("<td>1 × Teapot &quot;Köln&quot;</td><td>€34.00</td>", run.Output);
        Assert.Contains("track?order=A%26B%2F1042", run.Output);
        Assert.Matches(@"Receipt\.cshtml\(7,\d+\): warning VE0026", run.Output);
    }

    [Fact]
    public async Task A_minimal_api_streams_and_fails_cleanly()
    {
        string folder = workspace.CopyFixture("MinimalApi", "MinimalApi");
        workspace.AddViewEngine(folder);
        using var server = await Server.StartAsync(folder, await PublishAsync(folder, "MinimalApi"));

        Assert.Equal(
            "<a href=\"about:invalid#blocked\">Go</a><script>const guest = {\"Name\":\"\\u003C/script\\u003E\",\"Link\":\"javascript:alert(1)\"};</script>",
            (await server.Client.GetStringAsync("/hello?name=</script>&link=javascript:alert(1)")).Trim());
        await server.WaitForLogAsync("VE0026");

        using var early = await server.Client.GetAsync("/report?rows=10&failAt=5");
        Assert.Equal((HttpStatusCode.InternalServerError, ""), (early.StatusCode, await early.Content.ReadAsStringAsync()));
        await Assert.ThrowsAsync<HttpRequestException>(() => server.Client.GetStringAsync("/report?rows=100000&failAt=90000"));

        using (var endless = await server.Client.GetAsync($"/report?rows={int.MaxValue}&failAt=-1", HttpCompletionOption.ResponseHeadersRead))
        {
            Assert.Equal("text/html; charset=utf-8", endless.Content.Headers.ContentType.ToString());
        }

        await server.WaitForLogAsync($"The report of {int.MaxValue} rows has stopped.");
    }

    private static async Task<string> PublishAsync(string folder, string name)
    {
        string published = folder + "-published";
        Assert.DoesNotContain("warning", await Command.DotnetAsync(folder, "publish", "--output", published, "-p:TrimmerSingleWarn=false"));
        Assert.Empty(Directory.GetFiles(published, "*.dll"));
        return Path.Combine(published, name);
    }
}
