using System.Runtime.CompilerServices;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Rendering;

/// <summary>The state of one render: its buffer and where that goes. Each thread keeps one to use again.</summary>
internal sealed class RenderContext : IDisposable
{
    // Most pages are smaller, and so are sent whole or not at all.
    private const int FlushSize = 32 * 1024;

    [ThreadStatic]
    private static RenderContext? _spare;

    private RenderSettings? _settings;
    private Destination _destination;
    private long _sent;

    private RenderContext() => Output = new(this, Buffer);

    public RenderSettings Settings => _settings ?? throw new InvalidOperationException("The render has ended.");

    public TemplateHost Host => Settings.Host;

    public ChunkBuffer Buffer { get; } = new();

    public TemplateOutput Output { get; }

    public SectionList Sections { get; } = new();

    public TemplateLookup Lookup { get; } = new();

    public CancellationToken CancellationToken { get; private set; }

    /// <summary>The buffer length at which loops stop to flush.</summary>
    public int FlushAt { get; private set; }

    /// <summary>How many times output was sent. Positions in the buffer hold only while this stays the same.</summary>
    public int Flushes { get; private set; }

    /// <summary>What the destination threw, which reaches the caller as it is.</summary>
    public Exception? DestinationFailure { get; private set; }

    public int Depth { get; set; }

    /// <summary>How many layouts and captures wait for the buffer. While any does, states are kept and nothing is sent.</summary>
    public int Holds
    {
        get;
        set
        {
            field = value;
            Refresh();
        }
    }

    /// <summary>Whether states are kept without a hold, for a template whose unseen code might yet set a layout.</summary>
    public bool AlwaysRecords
    {
        get;
        set
        {
            field = value;
            Refresh();
        }
    }

    public static RenderContext Rent(RenderSettings settings, Destination destination, CancellationToken cancellationToken)
    {
        var context = _spare ?? new();
        _spare = null;
        context._settings = settings;
        context._destination = destination;
        context._sent = 0;
        context.Buffer.MaximumLength = settings.Host.MaximumOutput;
        context.CancellationToken = cancellationToken;
        context.Output.Writer.Chain.Options = settings.Escaping;
        context.Output.Writer.ForeignContent = settings.Options.ForeignContent ?? settings.Host.ForeignContent;
        context.Refresh();
        return context;
    }

    /// <summary>Counts one more level of partials, layouts or delegates.</summary>
    public void Enter()
    {
        CancellationToken.ThrowIfCancellationRequested();
        if (Depth >= Host.MaximumDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new RenderException(
                DiagnosticCodes.Limit, $"Partials, layouts and delegates nest more than {Depth} deep. Look for one that includes itself, or raise the PartialDepth limit.");
        }

        Depth++;
    }

    public void Leave() => Depth--;

    public async ValueTask FlushAsync()
    {
        CancellationToken.ThrowIfCancellationRequested();
        ThrowIfFailed();
        if (Holds > 0 || !_destination.Exists)
        {
            return;
        }

        try
        {
            Flushes++;
            _sent += Buffer.Length;
            await _destination.SendAsync(Buffer.Utf8, CancellationToken).ConfigureAwait(false);
            Buffer.Clear();
        }
        catch (Exception exception)
        {
            DestinationFailure = exception;
            throw;
        }
    }

    /// <summary>A template may catch these, but its output cannot go on.</summary>
    public void ThrowIfFailed()
    {
        if ((DestinationFailure ?? Output.Writer.Chain.Failure) is { } failure)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failure);
        }

        Buffer.CheckLength(_sent);
    }

    public void Dispose()
    {
        // Work that a template started and never awaited may still write here, and a failed destination may still read.
        // Such a context is left to the garbage collector, so that no other render meets it.
        if (Depth > 0 || DestinationFailure is not null)
        {
            return;
        }

        Buffer.Dispose();
        Output.Reset();
        Sections.Clear();
        Lookup.Clear();
        (_settings, _destination, CancellationToken) = (null, default, default);
        (Flushes, Holds, AlwaysRecords) = (0, 0, false);
        _spare = this;
    }

    private void Refresh()
    {
        Buffer.Records = Holds > 0 || AlwaysRecords;
        FlushAt = Holds > 0 || !_destination.Exists ? int.MaxValue : FlushSize;
    }
}
