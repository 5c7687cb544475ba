namespace ViewEngine.Tests.Shared;

public static class Refusals
{
    /// <summary>Asserts that each case is refused for every value, in a template and with just the code that it names, or else for none.</summary>
    public static void AssertAsDeclared(Dictionary<string, CaseRender[]> renders, Func<EscapingCase, string> declared) => Assert.All(renders, each =>
    {
        string code = declared(EscapingCases.All[each.Key]);
        foreach (var render in each.Value)
        {
            Assert.True(render.Refusal == code, $"{each.Key} should give {code ?? "output"}, but gave: {render.Html ?? string.Join('\n', render.Errors)}");
            Assert.All(render.Errors ?? [], error => Assert.EndsWith(".cshtml", error.Path, StringComparison.Ordinal));
        }
    });
}
