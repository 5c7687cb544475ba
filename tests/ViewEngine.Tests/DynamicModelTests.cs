using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests;

public class DynamicModelTests
{
    [Fact]
    public async Task A_dynamic_model_changes_nothing_in_the_escaping_cases()
    {
        var dynamic = await RenderedCases.RenderAsync<object>();
        var typed = await RenderedCases.WithTypedModel;

        Assert.All(typed.Keys, name => Assert.Equal(CaseRecord.Of(name, typed[name]), CaseRecord.Of(name, dynamic[name])));
    }
}
