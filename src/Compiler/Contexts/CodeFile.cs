using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>A script, JSON or style sheet that is a file of its own. It is read as inside its element.</summary>
/// <param name="Encoder">The encoder that ends each chain, and names the file's language.</param>
/// <param name="Inner">The code.</param>
internal sealed record CodeFile(EncoderId Encoder, Context Inner) : Container
{
    public static readonly CodeFile ScriptStart = Of(EncoderId.InJavaScriptFile, ScriptContext.Start);
    public static readonly CodeFile StyleStart = new(EncoderId.InCssFile, StyleContext.Sheet);
    public static readonly CodeFile JsonStart = Of(EncoderId.InJsonFile, ScriptContext.Json);

    public override Place Place => Inner.Place;

    public override bool CanEnd =>
        AcceptsUnseenOutput
        || Inner is ScriptContext { Part: ScriptPart.LineComment or ScriptPart.RegexFlags }
        || Inner is LostContext { IsReported: true };

    public override bool AcceptsUnseenOutput =>
        Inner is ScriptContext { Part: ScriptPart.Code, Grammar.Level.HasSubstitution: false }
        || Inner is StyleContext { Part: StylePart.Code, Escape: "" };

    protected override Context Content => Inner;

    protected override bool HasEscapes => false;

    public override Context Next(char character, Reader reader) => WithContent(Inner.Next(character, reader));

    // The file is no language of its own, so it does not add to the reader's depth.
    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        var inner = Inner.PlaceValue(surroundings, reader);
        return inner.Inside(Encoder, WithContent(inner.After));
    }

    // Nothing ends the file, so once its code is lost, all is.
    protected override Context WithContent(Context content) =>
        content is LostContext ? content : this with { Inner = content };

    // A file's script begins at the entry of each function, and not at its first character.
    private static CodeFile Of(EncoderId encoder, ScriptContext start) =>
        new(encoder, start with { IsAtStart = false });
}
