namespace ViewEngine.Compiler.Scripts;

/// <summary>The names that one function or block of a script declares.</summary>
internal sealed class Scope(ScopeId id, Scope? parent)
{
    private Dictionary<string, Variable>? _declared;

    public Scope? Parent => parent;

    public void Declare(string name, Variables variables)
    {
        _declared ??= [];
        _declared[name] = variables.In(id, name);
        _declared[name].IsDeclared = true;
    }

    /// <summary>The variable that a name means here, or null if no scope around it declares one.</summary>
    public Variable? Find(string name) =>
        _declared is not null && _declared.TryGetValue(name, out var variable) ? variable : parent?.Find(name);
}
