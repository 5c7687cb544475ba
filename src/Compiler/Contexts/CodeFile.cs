using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Style;

namespace ViewEngine.Compiler.Contexts;

/// <summary>A script, JSON or style sheet that is a file of its own. It is read as inside its element.</summary>
/// <param name="Encoder">The encoder that ends each chain, and names the file's language.</param>
/// <param name="Inner">The code.</param>
internal sealed record CodeFile(string Encoder, Context Inner) : Context
{
    public static readonly CodeFile ScriptStart = new("InJavaScriptFile", ScriptContext.Start);
    public static readonly CodeFile StyleStart = new("InCssFile", StyleContext.Sheet);
    public static readonly CodeFile JsonStart = new("InJsonFile", ScriptContext.Json);

    public override bool CanEnd => TakesSource || Inner is ScriptContext { Part: ScriptPart.LineComment or ScriptPart.RegexFlags } or LostContext { IsReported: true };

    public override bool TakesSource => Inner is ScriptContext { Part: ScriptPart.Code, Grammar.Level.HasSubstitution: false } or StyleContext { Part: StylePart.Code, Escape: "" };

    public override bool Holds => Inner.Holds;

    public override string Description => Inner.Description;

    public override Context Next(char character, Reader reader) => Around(Inner.Next(character, reader));

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        var inner = Inner.Place(surroundings, reader);
        return inner.Inside(Encoder, Around(inner.After));
    }

    public override string Approach(Surroundings surroundings, Reader reader) => Inner.Approach(surroundings, reader);

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) => Inner.Dangling(surroundings, reader);

    public override string? Rewrite(char character, char following) => Inner.Rewrite(character, following);

    public override string? AsAuthorText(string literal, Reader reader) => Inner.AsAuthorText(literal, reader);

    public override Context Interrupt() => Around(Inner.Interrupt());

    public override Context Widen() => Around(Inner.Widen());

    private Context Around(Context inner) => inner as LostContext ?? (Context)(this with { Inner = inner });
}
