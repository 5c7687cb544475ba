using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Shared;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Tells the runtime where the output stands. Any C# may run a function with markup, so the flow graph cannot show
/// every such call. After <c>&lt;p title="</c> the code sets <c>UnseenEncoders = "TextInHtmlAttribute"</c>, and a
/// function that runs there has its output encoded with that.
/// </summary>
internal sealed class UnseenEncoders(Reader reader)
{
    public const string Clear = $" {Output}.UnseenEncoders = null;";

    private readonly Dictionary<Context, string> _statements = [];

    /// <summary>Whether a function's output cannot be written here as it is.</summary>
    public static bool AreNeededIn(Context context) => !context.IsTopLevelText && !context.AcceptsUnseenOutput;

    public static bool AreNeededBefore(List<Arrival> arrivals) =>
        arrivals.Exists(arrival => AreNeededIn(arrival.Before));

    /// <summary>The statement that sets them for a context that needs them.</summary>
    public string Set(Context context)
    {
        if (!_statements.TryGetValue(context, out string? statement))
        {
            statement = $" {Output}.UnseenEncoders = {Quote(NamesFor(context))};";
            _statements.Add(context, statement);
        }

        return statement;
    }

    // The code that follows was compiled as if nothing came between, so the output must leave the context as it is.
    private string NamesFor(Context context)
    {
        bool needsPreparing = context.IsHolding
            || context.DisarmBeforeValue(Surroundings.OfCall, reader) is not null
            || context.InsertBeforeValue(Surroundings.OfCall, reader) is not "";
        var placement = needsPreparing ? null : context.PlaceValue(Surroundings.OfCall, reader);
        reader.Recorder?.Take();
        return placement is { Refusal: null, ReleasesAtOnce: false } && placement.After == context
            ? string.Join(" ", placement.Encoders)
            : nameof(EncoderId.Nowhere);
    }
}
