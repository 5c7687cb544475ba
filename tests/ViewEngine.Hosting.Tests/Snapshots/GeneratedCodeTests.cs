using ViewEngine.Compiler;

namespace ViewEngine.Hosting.Tests.Snapshots;

public sealed class GeneratedCodeTests
{
    [Theory]
    [InlineData("text", "@model string\n<p title=\"@Model\">Hello, @Model!</p>\n")]
    [InlineData("contexts", "@model string\n<a href=\"/find?q=@Model\" onclick=\"track('@Model')\" style=\"color: @Model\">Find</a>\n")]
    [InlineData("loop", "@model int[]\n@foreach (int number in Model)\n{\n    <li>@await Html.PartialAsync(\"_Number\", number)</li>\n}\n")]
    [InlineData("layout", "@{ Layout = \"_Page\"; }\n@section Scripts {<script>start(@Model.Id)</script>}\n")]
    public Task A_small_template_becomes(string name, string source)
    {
        var result = TemplateCompiler.Compile(new($"/{name}.cshtml", $"{name}.cshtml", source), [], new());

        Assert.Empty(result.Diagnostics);
        return Verify(result.CSharp, "txt").UseDirectory(Path.Join(Repository.Root, "snapshots", "generated")).UseFileName(name);
    }
}
