namespace ViewEngine.Caching;

/// <summary>
/// Says when what is known about files must be checked again: whenever the epoch has changed. A file watcher would
/// report an edit after the render that follows it, and not at all on many shared and mounted drives.
/// </summary>
internal sealed class ReloadClock(bool isRunning)
{
    private const int IntervalMilliseconds = 100;

    private long _epoch;
    private long _due;

    public long Epoch => Volatile.Read(ref _epoch);

    public void Advance()
    {
        if (isRunning)
        {
            Volatile.Write(ref _due, Environment.TickCount64 + IntervalMilliseconds);
            Interlocked.Increment(ref _epoch);
        }
    }

    /// <returns>The epoch.</returns>
    public long AdvanceIfDue()
    {
        if (isRunning && Environment.TickCount64 >= Volatile.Read(ref _due))
        {
            Advance();
        }

        return Epoch;
    }
}
