using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>For a place in code where an expression stands. Text gets its quotes here; other values are <see cref="ScriptJson"/>.</summary>
internal sealed class ScriptValueEncoder : ContentEncoder
{
    public static readonly ScriptValueEncoder Script = new("ValueInJavaScript", isJson: false);
    public static readonly ScriptValueEncoder Json = new("ValueInJson", isJson: true);

    private ScriptValueEncoder(string name, bool isJson)
        : base(name, ContentLanguage.Text, ContentLanguage.JavaScript) => IsJson = isJson;

    /// <summary>Whether the reader is a JSON parser, which knows no <c>NaN</c>.</summary>
    public bool IsJson { get; }

    internal override Place Place => Place.Script;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        output.Write(['"']);
        ScriptEncoders.Strings.Escape(text, output);
        output.Write(['"']);
    }
}
