using ViewEngine.Caching;

namespace ViewEngine.Compilation;

/// <summary>
/// Compiles whatever is waiting as one batch. It has threads of its own, since parsers need a deep stack, and since a
/// template that blocks on a partial must not wait for the thread pool.
/// </summary>
internal sealed class CompilationQueue(TemplateBuilder builder)
{
    // A batch stays in memory until its last template is retired.
    private const int BatchSize = 128;
    private const int StackSize = 256 << 20;

    private readonly Lock _lock = new();
    private readonly Queue<TemplateEntry> _waiting = new();
    private int _workers;

    public void Add(List<TemplateEntry> entries)
    {
        if (entries.Count == 0)
        {
            return;
        }

        lock (_lock)
        {
            entries.ForEach(_waiting.Enqueue);
            for (int batches = ((_waiting.Count - 1) / BatchSize) + 1; batches > 0 && _workers < Environment.ProcessorCount; batches--)
            {
                // Unsafe only in that the caller's ambient state, such as its culture, stays behind.
                new Thread(Work, StackSize) { IsBackground = true, Name = "ViewEngine compiler" }.UnsafeStart();
                _workers++;
            }
        }
    }

    private void Work()
    {
        while (Take() is { Count: > 0 } batch)
        {
            try
            {
                builder.Build(batch);
            }
            catch (Exception exception)
            {
                batch.ForEach(entry => entry.Fail(exception));
            }
        }
    }

    private List<TemplateEntry> Take()
    {
        lock (_lock)
        {
            List<TemplateEntry> batch = [];
            while (batch.Count < BatchSize && _waiting.TryDequeue(out var entry))
            {
                batch.Add(entry);
            }

            _workers -= batch.Count == 0 ? 1 : 0;
            return batch;
        }
    }
}
