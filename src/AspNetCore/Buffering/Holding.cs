namespace ViewEngine.AspNetCore.Buffering;

/// <summary>What HTML has in it beside the author's text. Each is treated more strictly than the last.</summary>
internal enum Holding : byte
{
    Nothing,

    /// <summary>Text that a tag helper left to MVC's encoder.</summary>
    EncodedText,

    /// <summary>A view's value, even an empty one.</summary>
    Value,
}
