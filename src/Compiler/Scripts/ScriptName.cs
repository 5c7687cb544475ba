namespace ViewEngine.Compiler.Scripts;

/// <summary>The last two names of a path in a script: "toastr" and "success" for <c>top.toastr.success</c>.</summary>
/// <param name="Receiver">The name before the last dot, or null for a global.</param>
/// <param name="Name">The last name. That of a call's result ends in "()".</param>
internal readonly record struct ScriptName(string? Receiver, string Name)
{
    /// <summary>Stands for a name that the script computes.</summary>
    public const string Computed = "?";

    public static ScriptName Unknown => new(Computed, Computed);

    /// <summary>The table's name for what is known to be an element of the page.</summary>
    public static ScriptName Element => new(Computed, "element");

    /// <summary>Whether this names the page's own global object.</summary>
    public bool IsWindow => Receiver is null && Name is "window" or "self" or "globalThis";

    /// <summary>Whether the receiver's name is one that windows have, so that this may be a global function.</summary>
    public bool MayBeOfWindow =>
        Receiver is "window" or "self" or "globalThis" or "top" or "parent" or "opener" or "contentWindow";

    public ScriptName Result => new(Computed, Name.EndsWith(")", StringComparison.Ordinal) ? Computed : Name + "()");

    public ScriptName Member(string? name) => new(Name, name ?? Computed);
}
