using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Rendering;

/// <summary>The state of one render: its buffer and where that goes. Each thread keeps one to use again.</summary>
internal sealed class RenderContext : IDisposable
{
    // Most pages are smaller, and so are sent whole or not at all.
    private const int FlushSize = 32 * 1024;

    // A buffer up to this size stays with its context; a larger one goes back to the pool.
    private const int LargestKept = 128 * 1024;

    // No stack overflows from so few levels.
    private const int UncheckedDepth = 4;

    private static ulong _contexts;

    [ThreadStatic]
    private static RenderContext? _spare;

    private RenderSettings? _settings;
    private Destination _destination;
    private ChunkBuffer? _spareBody;
    private long _sent;
    private int _retainers;
    private bool _alwaysRecords;

    private RenderContext() => Output = new(this, Buffer);

    /// <summary>A number that no other context has.</summary>
    public ulong Number { get; } = Interlocked.Increment(ref _contexts);

    public RenderSettings Settings => _settings ?? throw new InvalidOperationException("The render has ended.");

    public TemplateHost Host => Settings.Host;

    public ChunkBuffer Buffer { get; } = new();

    public TemplateOutput Output { get; }

    public SectionList Sections { get; } = new();

    public TemplateLookup Lookup { get; } = new();

    public CancellationToken CancellationToken { get; private set; }

    /// <summary>The buffer length at which loops stop to flush.</summary>
    public int FlushAt { get; private set; }

    /// <summary>
    /// How many times output was sent. Positions in the buffer are valid only while this stays the same.
    /// </summary>
    public int Flushes { get; private set; }

    /// <summary>What the destination threw, which reaches the caller as it is.</summary>
    public Exception? DestinationFailure { get; private set; }

    public int Depth { get; set; }

    /// <summary>
    /// How many layouts and captures wait for the buffer. While any does, states are kept and nothing is sent.
    /// </summary>
    public int Retainers
    {
        get => _retainers;
        set
        {
            _retainers = value;
            Refresh();
        }
    }

    /// <summary>
    /// Whether states are kept without a retainer, for a template whose unseen code might yet set a layout.
    /// </summary>
    public bool AlwaysRecords
    {
        get => _alwaysRecords;
        set
        {
            _alwaysRecords = value;
            Refresh();
        }
    }

    public static RenderContext Rent(
        RenderSettings settings,
        Destination destination,
        CancellationToken cancellationToken)
    {
        // Depth is counted within one context, and a template can start another from inside itself.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        ref var spare = ref _spare;
        var context = spare ?? new();
        spare = null;
        context._settings = settings;
        context._destination = destination;
        context._sent = 0;
        context.Buffer.MaximumLength = settings.Host.MaximumOutput;
        context.CancellationToken = cancellationToken;
        context.Output.Writer.ChainWriter.Options = settings.Escaping;
        context.Output.Writer.ChainWriter.StockCompatible = settings.StockCompatible;
        context.Output.IsStockCompatible = context.Output.Writer.ChainWriter.IsStockCompatible;
        context.Output.Writer.ChainWriter.Framework = settings.Framework ?? InterpolatingFramework.None;
        context.Output.Defuses = context.Output.Writer.ChainWriter.Framework != InterpolatingFramework.None;
        context.Output.Rules = settings.Escaping.OwnRules;
        context.Output.Writer.ContentWriter.Embedder.Nonce = settings.Options.Nonce;
        context.Refresh();
        return context;
    }

    /// <summary>Counts one more level of partials, layouts or delegates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter()
    {
        CancellationToken.ThrowIfCancellationRequested();
        if (Depth >= Host.MaximumDepth
            || (Depth > UncheckedDepth && !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
        {
            ThrowTooDeep();
        }

        Depth++;
    }

    public void Leave() => Depth--;

    /// <summary>Moves a page's output out of the way of its layout.</summary>
    public ChunkBuffer CutBody(ChunkPosition start)
    {
        var body = _spareBody ?? new();
        _spareBody = null;
        Buffer.MoveTo(body, start);
        return body;
    }

    public void Recycle(ChunkBuffer? body)
    {
        body?.Clear(LargestKept);
        _spareBody?.Dispose();
        _spareBody = body;
    }

    public ValueTask FlushAsync()
    {
        CancellationToken.ThrowIfCancellationRequested();
        ThrowIfFailed();
        if (Retainers > 0 || !_destination.Exists)
        {
            return default;
        }

        Flushes++;
        _sent += Buffer.Length;
        ValueTask sent;
        try
        {
            sent = _destination.SendAsync(Buffer.Utf8, CancellationToken);
        }
        catch (Exception exception)
        {
            sent = ValueTask.FromException(exception);
        }

        if (!sent.IsCompletedSuccessfully)
        {
            return WaitForAsync(sent);
        }

        sent.GetAwaiter().GetResult();
        Buffer.Clear();
        return default;
    }

    /// <summary>A template may catch these, but its output cannot go on.</summary>
    public void ThrowIfFailed()
    {
        if ((DestinationFailure ?? Output.Writer.ChainWriter.Failure ?? Output.UnseenFailure) is { } failure)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        Buffer.CheckLength(_sent);
    }

    public void Dispose()
    {
        // Work that a template started and never awaited may still write here, and a failed destination may still
        // read. Such a context is left to the garbage collector, so that no other render meets it.
        if (Depth > 0 || DestinationFailure is not null)
        {
            return;
        }

        Buffer.Clear(LargestKept);
        Output.Reset();
        Sections.Clear();
        Lookup.Clear();
        (_settings, _destination, CancellationToken) = (null, default, default);
        (Flushes, _retainers, _alwaysRecords) = (0, 0, false);
        _spare = this;
    }

    private async ValueTask WaitForAsync(ValueTask sent)
    {
        try
        {
            await sent.ConfigureAwait(false);
            Buffer.Clear();
        }
        catch (Exception exception)
        {
            DestinationFailure = exception;
            throw;
        }
    }

    private void ThrowTooDeep() => throw new RenderException(
        DiagnosticCodes.Limit,
        $"Partials, layouts and delegates nest more than {Depth} deep. "
        + "Look for one that includes itself, or raise the PartialDepth limit.");

    private void Refresh()
    {
        Buffer.Records = Retainers > 0 || AlwaysRecords;
        FlushAt = Retainers > 0 || !_destination.Exists ? int.MaxValue : FlushSize;
    }
}
