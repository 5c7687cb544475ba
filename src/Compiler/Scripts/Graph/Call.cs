namespace ViewEngine.Compiler.Scripts;

/// <summary>One call or <c>new</c> in a script.</summary>
/// <param name="Spelt">The function as the script spells it.</param>
/// <param name="Arguments">The arguments, up to any that is spread.</param>
internal sealed record Call(ScriptName Spelt, IReadOnlyList<Slot> Arguments)
{
    /// <summary>What stands before the dot, if anything does.</summary>
    public Slot? Receiver { get; init; }

    /// <summary>The arguments from the first that is spread, whose positions are not known.</summary>
    public Slot? Spread { get; init; }

    public Slot Result { get; init; } = new();

    public bool IsNew { get; init; }

    /// <summary>
    /// Whether an unknown function's result is taken to contain its arguments, as that of <c>format(text)</c> does.
    /// What <c>await load(url)</c> gives does not.
    /// </summary>
    public bool MayEcho { get; init; }

    public IEnumerable<Slot> AllArguments => ArgumentsFrom(0);

    public Slot? ArgumentAt(int index) => index < Arguments.Count ? Arguments[index] : Spread;

    public IEnumerable<Slot> ArgumentsFrom(int index) =>
        Spread is null ? Arguments.Skip(index) : Arguments.Skip(index).Append(Spread);
}
