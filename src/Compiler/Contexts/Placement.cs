using ViewEngine.Compiler.Scripts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>How a value is written in a context.</summary>
/// <param name="Encoders">The encoders, from the innermost out. There is at least one.</param>
/// <param name="After">The context after the value.</param>
internal sealed record Placement(ValueList<EncoderReference> Encoders, Context After)
{
    public Placement(EncoderReference encoder, Context after)
        : this(new ValueList<EncoderReference>(encoder), after)
    {
    }

    /// <summary>The encoder that gets the value itself.</summary>
    public EncoderId FirstEncoder => Encoders[0].Id;

    public Refusal? Refusal { get; private init; }

    /// <summary>What stands in for an empty value, where nothing at all would join the text around it.</summary>
    public string? WhenEmpty { get; init; }

    /// <summary>The author's part of a URL or name before the value.</summary>
    public string Before { get; init; } = "";

    /// <summary>Whether a URL or name is judged at once, since the compiler cannot see what follows it.</summary>
    public bool ReleasesAtOnce { get; init; }

    /// <summary>Whether a minus sign would join the operator before it.</summary>
    public bool AfterOperator { get; init; }

    /// <summary>Where it stands in a list, if it is a script's value.</summary>
    public Script.ListPosition List { get; init; }

    /// <summary>Whether it is a script's expression, even if its strings get another encoder first.</summary>
    public bool IsScriptValue => Encoders.Any(encoder => encoder.Id.WritesScriptValue());

    /// <summary>Whether a string that holds JSON is written as that JSON, and not between quotes.</summary>
    public bool TakesJson { get; init; }

    /// <summary>Whether a script would take a '{' here for a block, as after <c>=&gt;</c>.</summary>
    public bool StartsBlock { get; init; }

    /// <summary>Whether the value is a key in a script's object.</summary>
    public bool IsKey { get; init; }

    /// <summary>What scripts do with the value, if it is in a script's string or is a script's value.</summary>
    public ScriptUse? Use { get; init; }

    public static Placement Refuse(string code, string message) =>
        new(EncoderId.Nowhere, new LostContext(code, message) { IsReported = true }) { Refusal = new(code, message) };

    /// <summary>Adds the encoder of a container, whose context after the value is <paramref name="after"/>.</summary>
    public Placement Inside(EncoderId encoder, Context after) => this with
    {
        Encoders = new([.. Encoders, encoder]),
        After = after,
        Use = Use is not null && encoder.DecodesEntities() ? Use with { LosesEntities = false } : Use,
    };
}

/// <summary>Why no value can be written at a place.</summary>
internal sealed record Refusal(string Code, string Message);
