using ViewEngine.CompilerServices;
using ViewEngine.Loading;

namespace ViewEngine.Caching;

/// <summary>
/// One version of a template, from the moment that it is first asked for. All who ask share its one compilation.
/// </summary>
internal sealed class TemplateEntry(TemplateInput input)
{
    private readonly TaskCompletionSource<Result> _outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public TemplateInput Input { get; } = input;

    public Task<Result> Outcome => _outcome.Task;

    /// <summary>What a render of it as a page last used.</summary>
    public PreparedPage? Prepared { get; set; }

    /// <summary>The cache's count of uses when this one was last asked for. The lowest is evicted first.</summary>
    public long LastUse { get; set; }

    public async ValueTask<TemplateDefinition> GetDefinitionAsync(CancellationToken cancellationToken)
    {
        var result = await Outcome.WaitAsync(cancellationToken).ConfigureAwait(false);
        return result.Definition ?? throw new TemplateException(result.Errors);
    }

    public void Succeed(TemplateDefinition definition, TemplateAssembly assembly)
    {
        definition.Origin = this;
        _outcome.TrySetResult(new(definition, assembly, []));
    }

    public void Fail(IReadOnlyList<TemplateDiagnostic> errors) => _outcome.TrySetResult(new(null, null, errors));

    /// <summary>Passes on a failure that is no fault of the template.</summary>
    public void Fail(Exception exception) => _outcome.TrySetException(exception);

    /// <summary>Notes that the cache has dropped it.</summary>
    public void Retire()
    {
        if (Outcome.IsCompletedSuccessfully)
        {
            Outcome.Result.Assembly?.Retire();
        }
    }

    internal sealed record Result(
        TemplateDefinition? Definition,
        TemplateAssembly? Assembly,
        IReadOnlyList<TemplateDiagnostic> Errors);

    internal sealed record PreparedPage(TemplateDefinition Page, TemplateDefinition[] ViewStarts, long Epoch);
}
