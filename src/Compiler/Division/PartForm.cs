namespace ViewEngine.Compiler.Division;

/// <summary>
/// The code that calls, starts and ends a part. An async function undoes a change of culture, or of any AsyncLocal,
/// when it ends. So a part that awaits hands those back to its caller.
/// </summary>
/// <param name="Name">A name that no other part has.</param>
/// <param name="Awaits">Whether the part awaits.</param>
internal sealed record PartForm(string Name, bool Awaits)
{
    private const string Flow = "global::System.Threading.ExecutionContext";

    public string End => Awaits ? $" return {Flow}.Capture(); }}" : " }";

    public string Call(string call) =>
        Awaits ? $" if (await {call} is {{ }} {Name}Flow) {Flow}.Restore({Name}Flow);" : $" {call};";

    public string Start(string signature) =>
        Awaits ? $" async global::System.Threading.Tasks.Task<{Flow}> {signature} {{" : $" void {signature} {{";
}
