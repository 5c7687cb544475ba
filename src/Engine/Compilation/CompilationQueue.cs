using ViewEngine.Caching;

namespace ViewEngine.Compilation;

/// <summary>
/// Compiles whatever is waiting as one batch. It has threads of its own, since parsers need a deep stack, and since a
/// template that waits synchronously for a partial must not depend on the thread pool.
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
            int batches = ((_waiting.Count - 1) / BatchSize) + 1;
            for (int started = 0; started < batches && _workers < Environment.ProcessorCount; started++)
            {
                // Unsafe only in that the caller's ambient state, such as its culture, stays behind.
                new Thread(Work, StackSize) { IsBackground = true, Name = "ViewEngine compiler" }.UnsafeStart();
                _workers++;
            }
        }
    }

    private void Work()
    {
        for (var batch = Take(); batch.Count > 0; batch = Take())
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

    /// <returns>The next batch. A worker that gets an empty one is no longer counted, and must end.</returns>
    private List<TemplateEntry> Take()
    {
        lock (_lock)
        {
            List<TemplateEntry> batch = [];
            while (batch.Count < BatchSize && _waiting.Count > 0)
            {
                batch.Add(_waiting.Dequeue());
            }

            if (batch.Count == 0)
            {
                _workers--;
            }

            return batch;
        }
    }
}
