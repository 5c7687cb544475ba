using ViewEngine.Writing;

namespace ViewEngine.CompilerServices;

// A function with markup is compiled for the place where a template starts, but C# can run it from anywhere. So
// generated code records where the output stands, and each such function looks that up when it begins.
public sealed partial class TemplateOutput
{
    /// <summary>
    /// The encoders that a function's output needs where the output stands, or null if it needs none. Generated code
    /// sets them before any of the author's code runs.
    /// </summary>
    public string? UnseenEncoders { get; set; }

    /// <summary>
    /// Why the output cannot be sent, after a function wrote where it must not or left a construct open. It is kept
    /// since the author's code may catch the exception.
    /// </summary>
    internal Exception? UnseenFailure { get; set; }

    /// <summary>Starts a function with markup. Its output is captured if it needs encoders here.</summary>
    /// <param name="function">Its location, for messages.</param>
    public FunctionEntry BeginFunction(OutputSite function)
    {
        if (UnseenEncoders is not { } encoders)
        {
            return new() { Function = function };
        }

        BeginCapture();
        return new() { Function = function, IsCaptured = true, Encoders = encoders };
    }

    /// <summary>Ends what <see cref="BeginFunction"/> began, unless that has been done.</summary>
    public void EndFunction(ref FunctionEntry entry)
    {
        var ended = entry;
        entry = default;
        if (ended.Function is not { } function)
        {
            return;
        }

        if (UnseenEncoders is not null)
        {
            UnseenFailure ??= UnseenOutput.Unfinished(function.Description);
            UnseenEncoders = null;
        }

        if (ended.IsCaptured)
        {
            WriteUnseen(function, ended.Encoders!);
        }
    }

    /// <summary>Checks that an async function's caller has not opened a construct while the function waited.</summary>
    public void ExpectText(OutputSite function)
    {
        if (UnseenEncoders is not null)
        {
            throw UnseenFailure ??= UnseenOutput.Misplaced(function.Description);
        }
    }

    private void WriteUnseen(OutputSite function, string encoders)
    {
        if (UnseenOutput.SiteFor(function.Description, encoders) is { } site)
        {
            EndCapture(site);
            return;
        }

        bool isEmpty = _buffer.Position == _captures.Peek().Start;
        AbandonCapture();
        if (!isEmpty)
        {
            throw UnseenFailure ??= UnseenOutput.Misplaced(function.Description);
        }
    }
}
